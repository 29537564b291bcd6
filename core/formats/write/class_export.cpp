#include "core/formats/write/class_export.h"

#include "core/boolean/anf.h"
#include "core/formats/write/function_json.h"

namespace bentscope {
namespace {

Json shareJson(const AtlasSummary::Share& share) {
    return {{"classes", share.classes}, {"functions", share.functions}};
}

Json sharesJson(const std::map<std::uint64_t, AtlasSummary::Share>& shares) {
    Json json = Json::object();
    for (const auto& [key, share] : shares) json[std::to_string(key)] = shareJson(share);
    return json;
}

/// What the substitution adds to f, with the sign before it; empty for nothing.
std::string addedText(const Substitution& substitution, const AnfStyle& style) {
    const std::vector<Row> terms = affineTerms(substitution.linear, substitution.constant);
    return terms.empty() ? "" : std::string(style.plus) + anfText(terms, style);
}

/// What goes in the place of each variable.
std::vector<std::string> argumentTexts(const AffineMap& map, const AnfStyle& style) {
    std::vector<std::string> texts;
    for (const Row row : map.linear.transposed().columns)
        texts.push_back(anfText(affineTerms(row, dot(map.shift, Row{1} << texts.size())), style));
    return texts;
}

std::string definitionLatex(char name, const TruthTable& f) {
    constexpr Row kMostTerms = 256;
    const TruthTable anf = moebius(f);
    if (anf.weight() <= kMostTerms)
        return fmt::format("${}(x) = {}$", name, anfText(monomials(anf), kLatexStyle));
    std::string digits = f.hex();
    for (std::size_t end = digits.size(); end > 16; end -= 16) digits.insert(end - 16, "\n");
    return fmt::format(
        "${0}$ have the truth table (in hexadecimal, with ${0}(0)$ in the last bit)\n"
        "\\begin{{flushleft}}\\ttfamily\n{1}\n\\end{{flushleft}}\n",
        name, digits);
}

}  // namespace

Json toJson(const FunctionClass& shared) {
    Json json{{"n", shared.canonical.variables()},
              {"canonical", shared.canonical.hex()},
              {"automorphisms", shared.automorphisms.get_str()},
              {"size", shared.size().get_str()},
              {"degree", shared.degree},
              {"rank", shared.rank},
              {"linearity_index", shared.linearityIndex},
              {"maiorana_mcfarland", valueOrNull(shared.maioranaMcFarland)}};
    if (shared.atlas) json["atlas"] = *shared.atlas;
    return json;
}

Json toJson(const Leftovers& left) {
    return {{"skipped", mapped(left.skipped, &Leftovers::Skipped::function)},
            {"skipped_because", mapped(left.skipped, &Leftovers::Skipped::reason)},
            {"undecided", left.undecided}};
}

Json toJson(const Substitution& substitution) {
    return {{"matrix", substitution.map.linear.columns},
            {"shift", substitution.map.shift},
            {"linear", substitution.linear},
            {"constant", substitution.constant ? 1 : 0}};
}

Json toJson(const Classification& classification) {
    Json json{{"equivalence", nameOf(classification.equivalence)}, {"classes", Json::array()}};
    json.update(toJson(static_cast<const Leftovers&>(classification)));
    for (const auto& [shared, members] : classification.classes)
        json["classes"].emplace_back(toJson(shared))["members"] = members;
    return json;
}

Json toJson(const Likeness& likeness) {
    Json json{{"equivalence", nameOf(likeness.equivalence)},
              {"equivalent", valueOrNull(likeness.equivalent)}};
    if (likeness.witness)
        json["witness"] = toJson(*likeness.witness);
    else
        json["reason"] = likeness.reason;
    return json;
}

AtlasSummary summaryOf(const Atlas& atlas, Target target, std::vector<int> numbers) {
    AtlasSummary summary{atlas.n, target, std::move(numbers)};
    for (const int number : summary.numbers) {
        const AtlasEntry& entry = atlas.entries[number - 1];
        const auto addTo = [&](AtlasSummary::Share& share) {
            ++share.classes;
            share.functions += atlas.sizeOf(entry);
        };
        summary.eaClasses.insert(entry.eaClass);
        addTo(summary.all);
        addTo(summary.byDegree[entry.degree]);
        addTo(summary.byAutomorphisms[entry.automorphisms]);
        if (!atlas.isMaioranaMcFarland(entry)) addTo(summary.outside);
    }
    return summary;
}

Json toJson(const AtlasSummary& summary) {
    Json json = stamp(kFunctionsFormat);
    json.update({{"n", summary.n},
                 {"target", nameOf(summary.target)},
                 {"count", summary.all.functions},
                 {"classes", summary.all.classes},
                 {"ea_classes", summary.eaClasses.size()},
                 {"outside_maiorana_mcfarland", shareJson(summary.outside)},
                 {"by_degree", sharesJson(summary.byDegree)},
                 {"by_automorphisms", sharesJson(summary.byAutomorphisms)}});
    return json;
}

Json memberJson(const Atlas& atlas, int number, Target target) {
    const FunctionClass shared = atlas.classAt(number, target);
    Json json{
        {"n", atlas.n}, {"hex", shared.canonical.hex()}, {"name", "Class " + grouped(number)}};
    json.update(toJson(shared));
    json.erase("canonical");
    json["ea_class"] = atlas.entries[number - 1].eaClass;
    return json;
}

Json withMembers(const AtlasSummary& summary, const Atlas& atlas) {
    Json json = toJson(summary);
    json["functions"] = mapped(
        summary.numbers, [&](int number) { return memberJson(atlas, number, summary.target); });
    return json;
}

std::vector<std::string> substitutionLines(const Substitution& substitution) {
    std::vector<std::string> lines{"g(x) = f(y)" + addedText(substitution, {})};
    for (const std::string& argument : argumentTexts(substitution.map, {}))
        lines.push_back(fmt::format("y{} = {}", lines.size(), argument));
    return lines;
}

std::string likenessLatex(const Likeness& likeness) {
    std::string text = fmt::format("Let {}\nand let {}\n\n", definitionLatex('f', likeness.f),
                                   definitionLatex('g', likeness.g));
    const std::string_view relation =
        likeness.equivalence == Equivalence::Ea ? "EA-equivalent" : "orthogonally equivalent";
    if (!likeness.witness)
        return text + fmt::format("{} $f$ and $g$ are {}{}.\n{}\n",
                                  likeness.equivalent ? "Then" : "It is undecided whether",
                                  likeness.equivalent ? "not " : "", relation, likeness.reason);
    text +=
        fmt::format("Then $f$ and $g$ are {}: $g(x) = f(y){}$, where\n\\[\\begin{{array}}{{rcl}}\n",
                    relation, addedText(*likeness.witness, kLatexStyle));
    AnfStyle inOneLine = kLatexStyle;
    inOneLine.plus = " \\oplus ";
    int variable = 0;
    for (const std::string& argument : argumentTexts(likeness.witness->map, inOneLine))
        text += fmt::format("  y_{{{}}} &=& {} \\\\\n", ++variable, argument);
    return text + "\\end{array}\\]\n";
}

std::string likenessSage(const Likeness& likeness) {
    if (!likeness.witness) throw Error("there is no map to write: {}", verdictOf(likeness));
    const Substitution& witness = *likeness.witness;
    const std::string_view belongs = likeness.equivalence == Equivalence::Ea
                                         ? "A.is_invertible()"
                                         : "A * A.transpose() == 1 and c * c == 0 and b == A * c";
    return fmt::format(
        R"sage(# Checks on every row that g(x) = f(A x + b) + c.x + e. x1 is the lowest bit of a row.
n = {}
f = Integer("{}", 16).digits(2, padto=2**n)
g = Integer("{}", 16).digits(2, padto=2**n)

def point(row):
    return vector(GF(2), Integer(row).digits(2, padto=n))

def row_of(x):
    return sum(Integer(bit) << i for i, bit in enumerate(x))

A = column_matrix([point(column) for column in [{}]])
b = point({})
c = point({})
e = {:d}

assert {}
for row in range(2**n):
    x = point(row)
    assert GF(2)(g[row]) == f[row_of(A * x + b)] + c * x + e
print("f and g are equivalent ({})")
)sage",
        likeness.f.variables(), likeness.f.hex(), likeness.g.hex(),
        fmt::join(witness.map.linear.columns, ", "), witness.map.shift, witness.linear,
        witness.constant, belongs, titleOf(likeness.equivalence));
}

Json toJson(const SymmetryList& list, std::span<const TruthTable> functions) {
    Json json = stamp(kFunctionsFormat);
    json.update(toJson(static_cast<const Leftovers&>(list)));
    for (std::size_t i = 0; i < functions.size(); ++i) {
        const int n = functions[i].variables();
        Json& item = json["functions"].emplace_back(Json{{"n", n}, {"hex", functions[i].hex()}});
        item["automorphisms"] = item["generators"] = item["fixing"] = nullptr;
        const std::optional<Symmetries>& found = list.each[i];
        if (!found) continue;
        const Orbits orbits(n, found->fixing);
        item["automorphisms"] = found->automorphisms.get_str();
        item["generators"] =
            mapped(found->generators, [](const Substitution& each) { return toJson(each); });
        item["description"] = groupWords(found->generatorMatrices(), found->automorphisms);
        item["fixing"] = {{"order", found->fixingOrder.get_str()},
                          {"generators", mapped(found->fixing, &LinearMap::columns)},
                          {"orbits", orbits.count()},
                          {"orbit_sizes", orbitSizes(orbits)},
                          {"description", groupWords(found->fixing, found->fixingOrder) + "; " +
                                              orbitsText(orbits)}};
        item["symmetry"] = toJson(found->fixing);
    }
    return json;
}

std::string gapScript(const SymmetryList& list, std::span<const TruthTable> functions) {
    const auto group = [](int size, const Symmetry& maps, const Count& order) {
        const auto columns = mapped(maps, [](const LinearMap& map) {
            return fmt::format("\n        [{}]", fmt::join(map.columns, ", "));
        });
        return fmt::format("GroupOfImages({}, [  # {}{}\n    ])", size, groupWords(maps, order),
                           fmt::join(columns, ","));
    };
    std::string text =
        R"(# Matrices act on row vectors over GF(2), with x1 first. Those of `fixing` take x to Lx, with
# f(Lx) = f(x). Those of `automorphisms` take (x, 1) to (Ax + b, 1), which changes f by an affine
# function. A map is listed by the images of the unit vectors, as integers.
GroupOfImages := function(n, maps)
    local bits;
    bits := image -> List([0 .. n - 1], i -> QuoInt(image, 2^i) mod 2) * Z(2);
    return Group(List(maps, map -> List(map, bits)), IdentityMat(n, GF(2)));
end;;
groups := [];;
)";
    for (std::size_t i = 0; i < functions.size(); ++i)
        if (const int n = functions[i].variables(); const auto& found = list.each[i])
            text +=
                fmt::format("groups[{}] := rec(\n    automorphisms := {},\n    fixing := {});;\n",
                            i + 1, group(n + 1, found->generatorMatrices(), found->automorphisms),
                            group(n, found->fixing, found->fixingOrder));
    if (!list.each.front()) return text;
    return text + "automorphisms := groups[1].automorphisms;;\nfixing := groups[1].fixing;;\n";
}

}  // namespace bentscope
