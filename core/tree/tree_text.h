#pragma once

#include <string>
#include <string_view>

#include "core/tree/tree.h"

namespace bentscope {

inline constexpr int kMaxTreeNesting = 256;

using TerminalNames = std::span<const std::string>;

/// A fault at a known place in a text.
class SyntaxError : public Error {
public:
    SyntaxError(std::size_t at, const std::string& cause) : Error("{}", cause), offset(at) {}
    std::size_t offset;
};

std::string labelOf(const Node& node, TerminalNames terminals);

/// `XOR(AND(x1,x2),NOT(x3))`.
std::string treeText(TreeView tree, TerminalNames terminals);

/// Reads that notation in any letter case and spacing. Throws `SyntaxError`.
Tree parseTree(std::string_view text, TerminalNames terminals);

/// Quoted for Graphviz.
std::string dotString(std::string_view text);

/// The tree as a Graphviz graph, with an optional caption.
std::string treeDot(TreeView tree, TerminalNames terminals, std::string_view caption = {});

}  // namespace bentscope
