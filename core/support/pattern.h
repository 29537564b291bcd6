#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace re2 {
class RE2;
}

// From a regular expression to the parts of a text that it picks, and back.
namespace bentscope {

/// A regular expression in RE2's syntax, in which ^ and $ match at each line. A search takes time
/// in proportion to the text, whatever the expression.
class Pattern {
public:
    /// The whole match and then its groups, as views of the text. One that took no part is null.
    using Match = std::array<std::string_view, 8>;

    /// Throws if it is no regular expression.
    explicit Pattern(const std::string& expression);

    /// The first group that took part; if none did, the empty start of the match.
    static std::string_view groupOf(const Match& match);

    bool hasGroup() const;
    bool occursIn(std::string_view text) const;
    bool starts(std::string_view text) const;
    std::optional<Match> firstIn(std::string_view text, std::size_t from = 0) const;

    /// Visits each match that is not empty, for as long as `visit` returns true.
    template <class Visit>
    void forEachIn(std::string_view text, Visit visit) const {
        for (std::size_t at = 0; at < text.size();) {
            const auto match = firstIn(text, at);
            if (!match) return;
            const std::string_view whole = match->front();
            if (!whole.empty() && !visit(*match)) return;
            at = static_cast<std::size_t>(whole.end() - text.begin()) + (whole.empty() ? 1 : 0);
        }
    }

private:
    std::shared_ptr<const re2::RE2> compiled_;
};

/// Bytes of a text.
struct Extent {
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// Where the pattern, or its first group, matches. It stops at one more than `most`.
std::vector<Extent> matchesIn(std::string_view text, const std::string& pattern, std::size_t most);

/// Patterns that may pick just these parts, the plainest first. The caller must try them.
std::vector<std::string> patternsFor(std::string_view text, std::span<const Extent> parts);

}  // namespace bentscope
