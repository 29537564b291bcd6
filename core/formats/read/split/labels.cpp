#include "core/formats/read/split/labels.h"

#include <unordered_map>

#include "core/formats/read/type/expression.h"
#include "core/support/scanning.h"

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
    {Role::Anf, "anf polynomial poly formula expression expr algebraic"},
    {Role::Tree, "tree"},
    {Role::Coefficients, "coefficients coefficient coeffs coefs moebius mobius"},
    {Role::Decimal, "decimal dec integer"},
    {Role::Abridged, "rstt sanf orbit orbits support minterms"},
    {Role::Property,
     "m nl nonlinearity linearity degree deg weight wt count number num no total length len size "
     "date time year seed version page immunity ai ci evaluations evaluation evals eval seconds "
     "elapsed ms fitness fit score value walsh wht spectrum autocorrelation generation "
     "generations gen iteration iterations iter step steps epoch run runs trial population pop "
     "max min avg mean std stdev median rank order index idx rule depth nodes budget hash "
     "checksum commit sha md pid job dtype shape functionset mask permutation distance"},
    {Role::Size, "n nvars numvars nvar dimension dim"},
    {Role::Variables, "variables vars inputs terminalset"},
    {Role::Name, "name label id"},
    {Role::Origin, "origin"},
});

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
    while (isLetter(charAt(text, end)) && (text[end] >= 'a' || text[end - 1] < 'a')) ++end;
    return std::exchange(text, text.substr(end)).substr(0, end);
}

std::string_view between(std::string_view text, char open, char close) {
    const std::size_t start = text.find(open);
    if (start == kNowhere) return {};
    return text.substr(start + 1, text.find(close, start + 1) - start - 1);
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
    bool counts = false;
    bool abridges = false;
    bool lists = false;
    for (std::string_view rest = label.substr(0, 200); !rest.empty();) {
        const std::string_view word = takeLetters(rest);
        const Role role = roleOfWord(word);
        // In "seed 2" the property has its value; in "f(n)" and "best of run" it has no say.
        pastHead |=
            contains({label.data(), word.data()}, "(") ||
            (!counts && isAnyOf(word, names("of", "in", "for", "with", "at", "by", "after")));
        const bool isAside = pastHead || isDigit(charAt(rest, pastAll(rest, " =#_")));
        if (word.empty() || (deniesFunction(role) && isAside)) continue;
        counts |= isAnyOf(word, names("number", "num", "total", "count", "walsh", "spectrum"));
        abridges |=
            isAnyOf(word, names("rotation", "rs", "rsbf", "short", "simplified", "reduced"));
        lists |= isAnyOf(word, names("table", "tt", "vector"));
        last = role;
        if (changesMeaning(role)) meaning = role;
        // "n" and "name" count only at the end.
        if (role <= Role::Property) strongest = std::max(strongest, role);
    }
    if (abridges && lists && !contains(lowered(label), "function")) return Role::Abridged;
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
    std::vector<Variable> variables;
    bool fills = false;
    for (auto word = takeToken(list, " \t\r,'\"[]"); !word.empty() && variables.size() < 100;
         word = takeToken(list, " \t\r,'\"[]")) {
        if (consistsOf(word, ".") || word.ends_with("dots") || word == "…") {
            fills = !variables.empty();
            continue;
        }
        auto variable = takeVariable(word);
        if (variable && word.starts_with(':')) {
            const int first = std::max<int>(variable->index, 0);
            variables.push_back({variable->stem, static_cast<std::int8_t>(first)});
            variable->index =
                static_cast<std::int8_t>(numberIn<std::int8_t>(word.substr(1)).value_or(0) - 1);
            fills = true;
        } else if (!variable || !word.empty()) {
            return std::nullopt;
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
            hasAnyOf({previous.data(), word.data()}, "=:"))
            stated = countIn(word);
        if (startsAs(word, "variable") || word == "vars") stated = countIn(previous);
        if (stated > 0 && n > 0 && stated != n) return std::nullopt;
        n = std::max(n, stated);
        previous = word;
    }
    return n > 0 ? std::optional(Declaration{n, words == 2 && power.empty()}) : std::nullopt;
}

std::optional<Declaration> ringIn(std::string_view line, std::optional<int> n) {
    const std::size_t call =
        std::min({line.find("PolynomialRing("), line.find("symbols("), line.find(" var("),
                  line.find("exprvars("), line.find("= GF(2)[")});
    if (call == kNowhere) return std::nullopt;
    const std::string_view generators = between(line.substr(0, call), '<', '>');
    const std::string_view arguments = line.substr(line.find('(', call) + 1);
    const std::size_t quote = nextOf(arguments, "'\"[");
    const std::string_view listed = trimmed(arguments.substr(quote), " );");
    if (auto named = variablesIn(generators.empty() ? listed : generators)) return named;
    for (std::string_view rest = arguments.substr(0, quote); !rest.empty();)
        if (const int count = countIn(trimmed(takeToken(rest, ","), " n=);")); count > 0) n = count;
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

const Declaration* keep(std::deque<Declaration>& declarations, Declaration declaration) {
    if (declarations.empty() || declarations.back() != declaration)
        declarations.push_back(std::move(declaration));
    return &declarations.back();
}

}  // namespace bentscope::read
