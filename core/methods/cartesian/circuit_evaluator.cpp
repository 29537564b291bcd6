#include "core/methods/cartesian/circuit_evaluator.h"

namespace bentscope {

CircuitEvaluator::CircuitEvaluator(std::vector<TruthTable> terminals, std::size_t gates)
    : terminals_(std::move(terminals)),
      table_(padded<Word>(terminals_.front().words().size())),
      blockWords_(std::min(kBlockWords, table_.size())),
      blocks_((terminals_.size() + gates) * blockWords_) {
    for (std::size_t i = 0; i < terminals_.size(); ++i) {
        const std::span<const Word> words = terminals_[i].words();
        for (std::size_t at = 0; at < blockWords_; ++at) {
            Word word = words[at % words.size()];
            for (Row rows = terminals_[i].size(); rows < 64; rows *= 2) word |= word << rows;
            blocks_[i * blockWords_ + at] = word;
        }
        const auto later = words.subspan(std::min(words.size(), blockWords_));
        if (!std::equal(later.begin(), later.end(), words.begin())) changing_.push_back(i);
    }
}

std::span<const Word> CircuitEvaluator::tableOf(const Circuit& circuit,
                                                const Control& /*control*/) {
    const std::vector<bool> active = activeGates(circuit);
    program_.clear();
    for (std::size_t index = 0; index < active.size(); ++index) {
        if (!active[index]) continue;
        const Circuit::Gate& gate = circuit.gates[index];
        const std::span<const Signal> arguments = gate.arguments();
        program_.push_back({.a = {arguments.front()},
                            .b = {arguments[arguments.size() / 2]},
                            .c = {arguments.back()},
                            .out = {circuit.signalOf(index)},
                            .op = gate.op});
    }
    for (std::size_t start = 0; start < table_.size(); start += blockWords_) {
        for (const std::size_t i : changing_)
            std::copy_n(&terminals_[i].words()[start], blockWords_, &blocks_[i * blockWords_]);
        runGates(program_, {blocks_.data(), blockWords_});
        std::copy_n(&blocks_[circuit.output * blockWords_], blockWords_, &table_[start]);
    }
    return table_;
}

}  // namespace bentscope
