#include "core/formats/read/split/labels.h"

#include <unordered_map>

#include "core/formats/read/type/expression.h"
#include "core/support/pattern.h"

namespace bentscope::read {
namespace {

/// Another tool's word for a thing is one more word here.
constexpr auto kVocabulary = std::to_array<std::pair<Role, std::string_view>>({
    {Role::Dual, "dual"},
    {Role::Function,
     "f g h func fn function functions booleanfunction boolfunc tt truth truthtable table lut "
     "values output outputs representative individual genotype genome chromosome solution "
     "solutions sbox"},
    {Role::Hex, "hex hexadecimal"},
    {Role::Bits, "bits bitstring binary bin"},
    {Role::Signs, "signs polarity"},
    {Role::Anf, "anf polynomial poly formula expression expr"},
    {Role::Tree, "tree"},
    {Role::Coefficients, "coefficients coefficient coeffs coefs moebius mobius möbius zhegalkin"},
    {Role::Decimal, "decimal dec integer int"},
    {Role::Abridged, "rstt sanf support minterms"},
    {Role::Property,
     "m nl nonlinearity linearity degree deg weight wt count number num no total length len size "
     "date time year seed version page immunity ai ci evaluations evaluation evals eval seconds "
     "elapsed ms fitness fit score value walsh wht spectrum autocorrelation generation "
     "generations gen iteration iterations iter step steps epoch run runs trial population pop "
     "max min avg mean std stdev median rank order index idx rule depth nodes budget hash "
     "checksum commit sha md pid job dtype shape functionset mask permutation distance "
     "basis kernel"},
    {Role::Size, "n nvars numvars nvar dimension dim arity"},
    {Role::Variables, "variables vars inputs terminalset"},
    {Role::Name, "name label id"},
    {Role::Origin, "origin"},
});

/// What may follow the name of a notation.
constexpr auto kForms =
    names("value", "number", "form", "format", "notation", "representation", "encoding", "code",
          "vector", "list", "set", "string", "normal", "of", "in", "as", "x");

Role roleOfWord(std::string_view word) {
    static const auto kRoles = [] {
        std::unordered_map<std::string_view, Role> roles;
        for (auto [role, words] : kVocabulary)
            while (!words.empty()) roles[takeToken(words)] = role;
        return roles;
    }();
    const auto found = word.size() > 20 ? kRoles.end() : kRoles.find(lowered(word));
    return found == kRoles.end() ? Role::Unknown : found->second;
}

/// Takes the next run of letters; "truthTable" has two.
std::string_view takeLetters(std::string_view& text) {
    text.remove_prefix(std::ranges::find_if(text, isLetter) - text.begin());
    std::size_t end = std::min<std::size_t>(1, text.size());
    while ((charAt(text, end) & 0x80) != 0 ||
           (isLetter(charAt(text, end)) &&
            (text[end] >= 'a' || isOneOf(text[end - 1], "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))))
        ++end;
    return std::exchange(text, text.substr(end)).substr(0, end);
}

/// 0 for a word that is no count.
int countIn(std::string_view word) {
    return std::max(0, numberIn(trimmed(word, ".")).value_or(0));
}

}  // namespace

Role roleOf(std::string_view label) {
    if (label.empty()) return Role::None;
    Role strongest = Role::Unknown;
    Role last = Role::Unknown;
    Role meaning = Role::Unknown;
    bool pastHead = false;
    bool describes = false;
    bool counts = false;
    bool rotates = false;
    bool shortens = false;
    bool lists = false;
    for (std::string_view rest = label.substr(0, 200); !rest.empty();) {
        const std::string_view word = takeLetters(rest);
        const bool isNormalForm =
            isAnyOf(word, names("algebraic")) && startsAs(trimmed(rest, " _-"), "normal");
        const Role role = isNormalForm ? Role::Anf : roleOfWord(word);
        describes |=
            isAnyOf(word, names("with", "for", "at", "by", "after", "not", "whose", "has"));
        // In "seed 2" the property has its value; in "f(n)" and "best of run" it has no say.
        pastHead |=
            contains({label.data(), word.data()}, "(") ||
            (!counts && isAnyOf(word, names("of", "in", "for", "with", "at", "by", "after")));
        const bool isAside = pastHead || isDigit(charAt(rest, pastAll(rest, " =#_")));
        // Only the head of a label changes what its values mean: the table of a polynomial is a
        // table, and neither "support 28" nor C's "int f" changes anything.
        std::string_view beyond = rest;
        const std::string_view following = takeLetters(beyond);
        const bool isPassing =
            describes || (pastHead && strongest == Role::Function && role != Role::Decimal) ||
            (role != Role::Anf && isDigit(charAt(rest, pastAll(rest, " ")))) ||
            (!following.empty() && (word == "int" || (!namesFunction(roleOfWord(following)) &&
                                                      !isAnyOf(following, kForms))));
        if (word.empty() || (deniesFunction(role) && isAside) ||
            ((role == Role::Anf || changesMeaning(role)) && isPassing))
            continue;
        counts |=
            isAnyOf(word, names("number", "num", "total", "count", "walsh", "spectrum", "size"));
        rotates |= isAnyOf(word, names("rotation", "rs", "rsbf", "orbit", "orbits"));
        shortens |= isAnyOf(word, names("short", "simplified", "reduced"));
        lists |= isAnyOf(word, names("table", "tt", "vector", "values"));
        last = role;
        if (changesMeaning(role)) meaning = role;
        // "n" and "name" count only at the end.
        if (role <= Role::Property) strongest = std::max(strongest, role);
    }
    if (((rotates && shortens) ||
         ((rotates || shortens) && lists && !contains(lowered(label), "function"))))
        return Role::Abridged;
    if (last > Role::Property) return last;
    if (changesMeaning(meaning) && !counts) return meaning;
    if (strongest == Role::Property && !counts && !pastHead &&
        (namesNotation(last) || last == Role::Function))
        return last;
    return strongest == Role::Function && contains(lowered(label), "dual") &&
                   !contains(lowered(label), "self")
               ? Role::Dual
               : strongest;
}

std::optional<Declaration> variablesIn(std::string_view list) {
    constexpr CharSet kGaps = " \t\r,'\"[]";
    std::vector<Variable> variables;
    bool fills = false;
    for (list = trimmed(list, kGaps); !list.empty() && variables.size() < 100;
         list = trimmed(list, kGaps)) {
        if (isOneOf(list[0], ".\\") || list.starts_with("…")) {
            const std::string_view dots =
                list.substr(0, list[0] == '.' ? pastAll(list, ".") : nextOf(list, kGaps));
            if (variables.empty() || (dots[0] == '\\' && !dots.ends_with("dots")))
                return std::nullopt;
            list.remove_prefix(dots.size());
            fills = true;
            continue;
        }
        auto variable = takeVariable(list);
        if (!variable || isLetter(charAt(list, 0))) return std::nullopt;
        // SymPy's x1:7 ends before 7, and Singular's x(1..6) at 6.
        if (const bool isSingular = list.starts_with("(1.."); isSingular || list.starts_with(':')) {
            variables.push_back(
                {variable->stem, std::max<std::int8_t>(variable->index, isSingular ? 1 : 0)});
            const auto end = numberIn<std::int8_t>(
                trimmed(takeToken(list, kGaps).substr(isSingular ? 4 : 1), ")"));
            variable->index = static_cast<std::int8_t>(end.value_or(0) - (isSingular ? 0 : 1));
            fills = true;
        }
        if (fills && variable->index <= variables.back().index) return std::nullopt;
        while (fills && variables.back().index + 1 < variable->index)
            variables.push_back(
                {variable->stem, static_cast<std::int8_t>(variables.back().index + 1)});
        variables.push_back(*variable);
        fills = false;
    }
    // f(x) and f(x, y) may stand for whole vectors.
    if (fills || variables.empty() ||
        (variables.size() < 3 && variables.front().index == Variable::kNoIndex))
        return std::nullopt;
    // Whatever their order in the list, x1 is the first variable.
    if (std::ranges::all_of(variables,
                            [&](Variable each) { return each.stem == variables[0].stem; }))
        std::ranges::sort(variables, {}, &Variable::index);
    return Declaration{static_cast<int>(variables.size()), true, std::move(variables)};
}

std::optional<Declaration> sizeIn(std::string_view text) {
    constexpr CharSet kGaps = " \t\r\n#%/*=:;,$()[]{}-";
    if (!hasAnyOf(text, kDigits)) return std::nullopt;
    // As in "f: F_2^6 -> F_2".
    std::string_view power = text.substr(std::min(text.size(), text.find("_2^")));
    takeToken(power, "^");
    int n = contains(text, "F") ? countIn(takeToken(power, "^{} \\-$\r")) : 0;
    std::string_view previous;
    int words = 0;
    for (auto word = takeToken(text, kGaps); !word.empty();
         word = takeToken(text, kGaps), ++words) {
        int stated = 0;
        if (isAnyOf(previous, names("n", "variables", "vars", "num_vars", "n_vars")) &&
            (words == 1 || hasAnyOf({previous.data(), word.data()}, "=:")))
            stated = countIn(word);
        if (startsAs(word, "variable") || word == "vars") stated = countIn(previous);
        if (stated > 0 && n > 0 && stated != n) return std::nullopt;
        n = std::max(n, stated);
        previous = word;
    }
    return n > 0 ? std::optional(Declaration{n, words == 2 && power.empty()}) : std::nullopt;
}

std::optional<Declaration> ringIn(std::string_view& line, std::optional<int> n) {
    if (line.size() > 1000 || !hasAnyOf(line, "([,")) return std::nullopt;
    // Of a function only the head goes, so that its body is read.
    static const Pattern kHead(R"(\b(?:def|defun|lambda) [^(:]*\(([^)]*)\)|\blambda ([^:]*):)");
    static const Pattern kList(
        R"(\b(?:symbols|var)\(([^)]*)|/2\[([^]]*)|Ring in (.*)|\bring [^(]*\((.*)\))");
    for (const Pattern* pattern : {&kHead, &kList}) {
        const auto match = pattern->firstIn(line);
        auto named = match ? variablesIn(Pattern::groupOf(*match)) : std::nullopt;
        if (!named) continue;
        const std::size_t past = spanning(line, match->front()).size();
        line = pattern == &kHead ? match->front() : line.substr(0, line.find(';', past));
        return named;
    }
    const std::size_t call =
        std::min({line.find("PolynomialRing("), line.find("exprvars("), line.find("= GF(2)[")});
    if (call == kNowhere) return std::nullopt;
    line = line.substr(0, line.find(';', call));
    std::string_view generators = line.substr(0, call).substr(std::min(call, line.find('<')));
    generators = takeToken(generators, "<>");
    std::string_view arguments = line.substr(line.find('(', call) + 1);
    const std::string_view listed = trimmed(arguments.substr(nextOf(arguments, "'\"[")), " );");
    if (auto named = variablesIn(generators.empty() ? listed : generators)) return named;
    for (arguments = arguments.substr(0, arguments.find('[')); !arguments.empty();)
        if (const int count = countIn(trimmed(takeToken(arguments, ","), " n=);")); count > 0)
            n = count;
    if (!n) return std::nullopt;
    // SageMath counts from 0, and Magma from 1.
    Declaration ring{*n};
    const int first = contains(line, ":=") || contains(line, "range(1") ? 1 : 0;
    const std::string_view stem = trimmed(generators.empty() ? listed : generators, "'\"[]");
    for (int i = 0; i < *n && *n <= kMaxVariables; ++i)
        ring.variables.push_back(
            {stem.empty() ? 'x' : lowered(stem[0]), static_cast<std::int8_t>(first + i)});
    return ring;
}

std::vector<int> variablePositions(const std::vector<std::string_view>& names) {
    std::vector<int> positions;
    for (std::string_view name : names) {
        const auto variable = takeVariable(name);
        if (!variable || variable->stem != 'x' || variable->index < 0 || !name.empty()) return {};
        positions.push_back(variable->index);
    }
    if (std::ranges::count(positions, 0) == 0)
        for (int& position : positions) --position;
    const auto expected = std::views::iota(0, static_cast<int>(positions.size()));
    return std::ranges::is_permutation(positions, expected) ? positions : std::vector<int>();
}

}  // namespace bentscope::read
