#include "core/support/pattern.h"

#include <set>

#include <re2/re2.h>

#include "core/support/error.h"
#include "core/support/scanning.h"

namespace bentscope {
namespace {

/// Matches this text, and the same with other numbers and gaps. A quote becomes any character, so
/// that the pattern can itself be quoted.
std::string patternLike(std::string_view text) {
    std::string pattern;
    for (const char c : text) {
        const std::string_view run = isDigit(c) ? R"(\d+)" : isOneOf(c, kSpaces) ? R"(\s+)" : "";
        if (!pattern.ends_with(run)) pattern += run;
        if (isOneOf(c, R"(\.^$|()[]{}*+?-)")) pattern += '\\';
        if (run.empty()) pattern += isOneOf(c, "\"'") ? '.' : c;
    }
    return pattern;
}

/// The last word before a place, with what follows it; or else all since the start of the line.
std::string leadTo(std::string_view text, std::size_t place, bool crossesLines) {
    static const Pattern kLastWord(R"([a-zA-Z_]+[^a-zA-Z_]*\z)");
    constexpr std::size_t kReach = 80;
    std::string_view before = text.substr(0, place).substr(place - std::min(place, kReach));
    if (!crossesLines) before.remove_prefix(before.rfind('\n') + 1);
    const auto word = kLastWord.firstIn(before);
    if (word) before = word->front();
    if (before.size() > kReach / 4) return "^.*" + patternLike(before.substr(before.size() - 1));
    return (word ? "" : "^") + patternLike(before);
}

std::string memberFor(char c) {
    if (isDigit(c) || isLetter(c) || c == '_') return R"(\w)";
    if (c == '\n' || c == '\t') return R"(\s)";
    if (c == '"') return R"(\x22)";
    if ((c & 0x80) != 0) return "[:^ascii:]";
    return isOneOf(c, R"(\[]^-)") ? std::string{'\\', c} : std::string{c};
}

std::string oneOf(const std::set<std::string>& patterns) {
    if (patterns.size() == 1) return *patterns.begin();
    return patterns.size() > 4 ? "" : fmt::format("(?:{})", fmt::join(patterns, "|"));
}

}  // namespace

Pattern::Pattern(const std::string& expression)
    : compiled_(std::make_shared<const RE2>("(?m)" + expression, RE2::Quiet)) {
    // The message quotes the expression, which should be the user's own.
    if (!compiled_->ok())
        throw Error("the pattern is no regular expression: {}",
                    RE2(expression, RE2::Quiet).error());
}

std::string_view Pattern::groupOf(const Match& match) {
    const auto* const found =
        std::find_if(match.begin() + 1, match.end(),
                     [](std::string_view group) { return group.data() != nullptr; });
    return found == match.end() ? match[0].substr(0, 0) : *found;
}

bool Pattern::hasGroup() const {
    return compiled_->NumberOfCapturingGroups() > 0;
}

bool Pattern::occursIn(std::string_view text) const {
    return RE2::PartialMatch({text.data(), text.size()}, *compiled_);
}

bool Pattern::starts(std::string_view text) const {
    return compiled_->Match({text.data(), text.size()}, 0, text.size(), RE2::ANCHOR_START, nullptr,
                            0);
}

std::optional<Pattern::Match> Pattern::firstIn(std::string_view text, std::size_t from) const {
    std::array<re2::StringPiece, std::tuple_size_v<Match>> found;
    const int count = std::min<int>(found.size(), 1 + compiled_->NumberOfCapturingGroups());
    if (!compiled_->Match({text.data(), text.size()}, from, text.size(), RE2::UNANCHORED,
                          found.data(), count))
        return std::nullopt;
    Match match;
    for (int i = 0; i < count; ++i) match[i] = {found[i].data(), found[i].size()};
    return match;
}

std::vector<Extent> matchesIn(std::string_view text, const std::string& pattern, std::size_t most) {
    const Pattern compiled(pattern);
    std::vector<Extent> matches;
    compiled.forEachIn(text, [&](const Pattern::Match& match) {
        const std::string_view part = compiled.hasGroup() ? Pattern::groupOf(match) : match[0];
        const auto begin = static_cast<std::size_t>(part.data() - text.data());
        matches.push_back({begin, begin + part.size()});
        return matches.size() <= most;
    });
    return matches;
}

std::vector<std::string> patternsFor(std::string_view text, std::span<const Extent> parts) {
    std::set<std::string> leads;
    std::set<std::string> titles;
    std::set<char> characters;
    // RE2 counts to 1000 at most.
    std::size_t shortest = 1000;
    for (const auto& [begin, end] : parts) {
        if (leads.size() <= 4) leads.insert(leadTo(text, begin, false));
        if (titles.size() <= 4) titles.insert(leadTo(text, begin, true));
        characters.insert(text.begin() + begin, text.begin() + end);
        shortest = std::min(shortest, end - begin);
    }
    std::set<std::string> members;
    for (const char c : characters) members.insert(memberFor(c));
    const std::string one = members == std::set{memberFor('a')}
                                ? memberFor('a')
                                : fmt::format("[{}]", fmt::join(members, ""));
    return {fmt::format("{}({}+)", oneOf(leads), one),
            fmt::format("{}({}+)$", oneOf(leads), one),
            fmt::format("{}({}{{{},}})", oneOf(leads), one, shortest),
            fmt::format("{}({}+)", oneOf(titles), one),
            fmt::format("{}({}{{{}}})", oneOf(leads), one, shortest),
            fmt::format("({}{{{},}})", one, shortest)};
}

}  // namespace bentscope
