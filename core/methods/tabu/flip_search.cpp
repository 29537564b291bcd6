#include "core/methods/tabu/flip_search.h"

#include <cmath>

#include "core/support/json.h"

namespace bentscope {
namespace {

/// Most gains come as a try first reaches its weight, so only one in so many goes on for long.
constexpr std::uint64_t kTriesPerLongOne = 8;
constexpr std::int64_t kShortIdleSteps = 12;
constexpr int kLongestBar = 4;

Aim flipAim(const Goal& goal, const Settings& settings) {
    const bool isFree = settings.method.symmetry == SymmetryKind::None && !settings.problem.within;
    return {goal, settings.n(), isFree ? Aim::Latitude::Linear : Aim::Latitude::None};
}

/// For each point, how far the squared modulus of the nega transform lies from its due, with the
/// sign of the spectrum of f plus the twist. All are 0 just for a negabent function.
Spectrum negaSlopes(const TruthTable& f) {
    const Spectrum twisted = walsh(f ^ negaTwist(f.variables()));
    const std::int64_t rows = f.size();
    const std::int64_t most = rowCount(30 - f.variables());
    Spectrum slopes(rows);
    for (std::int64_t a = 0; a < rows; ++a) {
        const std::int64_t here = twisted[a];
        const std::int64_t opposite = twisted[rows - 1 - a];
        const std::int64_t excess = here * here + opposite * opposite - 2 * rows;
        slopes[a] = static_cast<std::int32_t>(std::clamp(
            (here < 0 ? -excess : excess) / bentAmplitude(f.variables() - 2), -most, most));
    }
    return slopes;
}

/// Makes the scores the mean of themselves and the others, brought to the same peak.
void blend(std::span<std::int32_t> scores, std::span<const std::int32_t> others, int sign = 1) {
    const std::int64_t own = std::max(peakOf(scores), 1 << 20);
    const std::int64_t other = std::max(peakOf(others), 1);
    for (std::size_t y = 0; y < scores.size(); ++y)
        scores[y] = static_cast<std::int32_t>((scores[y] + sign * own * others[y] / other) / 2);
}

}  // namespace

FlipSearch::FlipSearch(const Settings& settings, Random random, const Control& control)
    : settings_(settings),
      aim_(flipAim(settings.problem.goal, settings)),
      random_(random),
      flips_(settings.n(), settings.problem.goal.asks(Property::AbsoluteIndicator)),
      here_(settings.n()) {
    if (const Symmetry group = fixedGroupOf(settings).value(); !group.empty())
        orbits_.emplace(settings.n(), group, SIZE_MAX, control);
}

TabuSearch::Progress FlipSearch::advance(std::uint64_t room, const Control& control) {
    const Row rows = here_.size();
    if (step_ >= lastStep_) {
        beginTry(control);
        // Each start has been looked at, so a further find must differ from it.
        const bool isStale = !settings_.problem.starts.empty() && settings_.problem.count > 1 &&
                             here_ == settings_.problem.starts.functions().front();
        return {1, isStale ? Event::None : look(), 8 * Work{rows}};
    }
    const std::uint64_t neighbours = orbits_ ? orbits_->count() : rows;
    room = std::min(room, std::max<std::uint64_t>(neighbours, 1 << 18));
    TabuSearch::Progress progress;
    while (progress.event == Event::None && step_ < lastStep_) {
        if (const std::uint64_t left = room - progress.evaluations; scored_ + left < neighbours) {
            scored_ += left;
            return {room};
        }
        progress.evaluations += neighbours - std::exchange(scored_, 0);
        const Row row = choose();
        ++step_;
        if (row == AllFlips::kNoRow) {
            lastStep_ = step_;
            break;
        }
        flip(row);
        progress.event = look();
    }
    return progress;
}

void FlipSearch::tighten(const Goal& goal) {
    aim_ = flipAim(goal, settings_);
    leastOfTry_ = leastShown_ = std::numeric_limits<double>::max();
}

/// A try ends once it has come no nearer for this many steps.
std::int64_t FlipSearch::idleSteps() const {
    return tries_ % kTriesPerLongOne == 1 ? 300 : kShortIdleSteps;
}

/// If it is halted, the try before stays ended and the random stream where it was.
void FlipSearch::beginTry(const Control& control) {
    Random random = random_;
    const Starts& starts = settings_.problem.starts;
    here_ = starts.empty() ? randomStart(random) : starts.functions().front();
    added_ = settings_.method.addedLinear;
    flips_.start(here_, control);
    if (aim_.movesZeros && weightGap(0) != 0) {
        // Adding b.x moves W(b) to 0. The fewest flips then lead from there to the weight.
        std::vector<Row> least{0};
        for (Row b = 1; b < here_.size(); ++b) {
            if (weightGap(b) < weightGap(least.front())) least.clear();
            if (least.empty() || weightGap(b) == weightGap(least.front())) least.push_back(b);
        }
        added_ = least[tries_ == 0 && least.front() == 0 ? 0 : random.below(least.size())];
        if (added_ != 0) flips_.start(here_ ^= TruthTable::linear(aim_.n, added_), control);
    }
    random_ = random;
    ++tries_;
    barred_.clear();
    freeAt_.clear();
    step_ = 0;
    isLetDown_ = false;
    lastStep_ = idleSteps();
    leastOfTry_ = std::numeric_limits<double>::max();
}

/// With about the weight that the goal asks for. For a low nonlinearity, it has that many ones, and
/// a linear function added if the weight must be another.
TruthTable FlipSearch::randomStart(Random& random) const {
    const double half = rowCount(aim_.n - 1);
    double weight = std::clamp(half, aim_.weight.low, std::max(aim_.weight.low, aim_.weight.high));
    Row linear = settings_.method.addedLinear;
    if (const double ones = half - aim_.halfPeak.low; ones < half - 2 * bentAmplitude(aim_.n)) {
        const bool isFar = std::min(weight, 2 * half - weight) > ones;
        if (isFar && !aim_.weight.contains(ones) && !orbits_)
            linear = 1 + random.below(here_.size() - 1);
        if (isFar) weight = ones;
    }
    const Row unknowns = orbits_ ? static_cast<Row>(orbits_->count()) : here_.size();
    std::vector<Word> genes(wordsFor(unknowns));
    auto ones = static_cast<Row>(std::clamp(weight / here_.size(), 0.0, 1.0) * unknowns);
    for (Row i = 0; i < unknowns && ones > 0; ++i) {
        if (random.below(unknowns - i) >= ones) continue;
        flipBit(genes, i);
        --ones;
    }
    return (orbits_ ? orbits_->expand(genes) : TruthTable(aim_.n, genes)) ^
           TruthTable::linear(aim_.n, linear);
}

/// These are seldom asked of a search over all rows, so they take the plain transform.
void FlipSearch::scoreOtherClauses(std::span<std::int32_t> scores) const {
    const auto spectrum = flips_.spectrum();
    if (aim_.mirror != 0) blend(scores, spectrum, -aim_.mirror);
    if (aim_.immunity > 0) {
        Spectrum slopes(scores.size());
        const auto most = static_cast<std::int32_t>(rowCount(30 - aim_.n));
        for (Row b = 1; b < slopes.size(); ++b)
            if (std::popcount(b) <= aim_.immunity) slopes[b] = std::clamp(spectrum[b], -most, most);
        hadamard(slopes);
        blend(scores, slopes);
    }
    if (!aim_.negabent) return;
    Spectrum slopes = negaSlopes(here_);
    hadamard(slopes);
    for (Row y = 0; y < slopes.size(); ++y) slopes[y] *= 1 - (std::popcount(y) & 2);
    blend(scores, slopes);
}

Row FlipSearch::choose() {
    const auto limitOf = [](double most, std::int32_t now, int step) {
        return static_cast<std::int32_t>(std::isfinite(most) ? std::clamp(most, 0.0, 1e8) : now) /
               step * step;
    };
    // The values of a balanced function are multiples of 4, and those of its autocorrelation of 8.
    const int step = aim_.balanced ? 4 : 2;
    // Every other long try weighs more of the spectrum, which suits a function far from flat.
    const std::uint64_t round = tries_ / kTriesPerLongOne;
    const bool isSoft = tries_ % kTriesPerLongOne == 1 && round % 2 == 1;
    const auto scores =
        flips_.score({.peakLimit = limitOf(2 * aim_.halfPeak.high, flips_.peak(), step),
                      .indicatorLimit = limitOf(aim_.indicator.high, flips_.indicator(), 2 * step),
                      .softness = isSoft ? static_cast<int>(1 + round / 2 % 3) : 0});
    if (!aim_.flat) std::ranges::fill(scores, 0);
    if (flips_.peak() < 2 * aim_.halfPeak.low || flips_.indicator() < aim_.indicator.low)
        std::ranges::transform(scores, scores.begin(), std::negate());
    scoreOtherClauses(scores);

    // A flip of a row of sign 1 raises the weight.
    const double weight = (here_.size() - static_cast<double>(flips_.spectrum()[0])) / 2;
    const std::int32_t sign = weight < aim_.weight.low ? 1 : weight > aim_.weight.high ? -1 : 0;
    const std::optional<Row> within = settings_.problem.within;
    const auto signs = flips_.signs();
    // All flips of a bent function are alike. Elsewhere a random one tells tries apart, where no
    // random linear function does, and many finds need several.
    const bool isBent = flips_.peak() == bentAmplitude(aim_.n) && aim_.n % 2 == 0;
    const bool needsChance =
        step_ == 0 && (isBent || (tries_ > 1 && (added_ == 0 || random_.below(4) == 0)));
    // Nothing steers towards such a clause, so a long try strays from where it fails.
    const bool strays = std::exchange(isLetDown_, false) && idleSteps() > kShortIdleSteps;
    if (strays && step_ < here_.size() / 2) lastStep_ = std::max(lastStep_, step_ + 2);
    if (needsChance || strays || (settings_.problem.count > 1 && step_ < 16 && random_.coin()))
        for (int left = 8; left > 0; --left) {
            const Row y = random_.below(here_.size());
            scores[y] = signs[y] * (INT32_MAX - left);
        }
    if (!orbits_ && !within) return flips_.best(sign, barred_);

    const TruthTable changed =
        within ? here_ ^ settings_.problem.starts.functions().front() : here_;
    const std::int64_t rowsLeft = within ? std::int64_t{*within} - changed.weight() : INT64_MAX;
    if (!orbits_ && rowsLeft > 0) return flips_.best(sign, barred_);
    Row best = AllFlips::kNoRow;
    for (Row i = 0; i < (orbits_ ? orbits_->count() : here_.size()); ++i) {
        const Row y = orbits_ ? orbits_->representatives[i] : i;
        const bool fits = changed[y] || (orbits_ ? orbits_->sizes[i] : 1) <= rowsLeft;
        if (fits && signs[y] != -sign && std::ranges::count(barred_, y) == 0 &&
            (best == AllFlips::kNoRow || signs[y] * scores[y] > signs[best] * scores[best]))
            best = y;
    }
    return best;
}

void FlipSearch::flip(Row row) {
    // The lowest row of an orbit stands for it.
    for (Row y = row; y < (orbits_ ? here_.size() : row + 1); ++y) {
        if (orbits_ && orbits_->orbitOf[y] != orbits_->orbitOf[row]) continue;
        here_.flip(y);
        flips_.flip(y);
    }
    for (auto i = std::ssize(barred_) - 1; i >= 0; --i) {
        if (freeAt_[i] > step_) continue;
        barred_.erase(barred_.begin() + i);
        freeAt_.erase(freeAt_.begin() + i);
    }
    barred_.push_back(row);
    freeAt_.push_back(step_ + 1 + random_.below(kLongestBar));
}

/// The flips that the weight would be away from the aim, with b.x added.
double FlipSearch::weightGap(Row b) const {
    return aim_.weight.gapTo((here_.size() - static_cast<double>(flips_.spectrum()[b])) / 2);
}

/// About the number of flips that the aim is away.
double FlipSearch::shortfall() const {
    const auto spectrum = flips_.spectrum();
    const double rows = here_.size();
    double gap = 2 * weightGap(0) + aim_.halfPeak.gapTo(flips_.peak() / 2.0) +
                 aim_.indicator.gapTo(flips_.indicator()) / 4;
    for (Row b = 1; aim_.immunity > 0 && b < here_.size(); ++b)
        if (std::popcount(b) <= aim_.immunity) gap += std::abs(spectrum[b]) / 2.0;
    if (std::isfinite(aim_.mostSquares)) {
        const auto sum = static_cast<double>(sumOfSquares(autocorrelation(spectrum)));
        gap += std::max(0.0, sum - aim_.mostSquares) / rows;
    }
    if (aim_.mirror != 0) gap += aim_.rayleigh.gapTo(rayleighQuotient(here_, spectrum)) * rows / 4;
    return aim_.negabent ? gap + peakOf(negaSlopes(here_)) : gap;
}

FlipSearch::Event FlipSearch::look() {
    const double gap = shortfall();
    if (gap < leastOfTry_) {
        leastOfTry_ = gap;
        lastStep_ = step_ + idleSteps();
    }
    if (gap == 0) return Event::Reached;
    // Judging takes as long as several steps, so few of those on the way to the weight are shown.
    const bool isFirst = tries_ == 1 && step_ == 0;
    if (weightGap(0) != 0) return isFirst ? Event::Nearer : Event::None;
    if (gap >= leastShown_) return Event::None;
    leastShown_ = gap;
    return Event::Nearer;
}

PlacedFunction FlipSearch::function() const {
    const TruthTable f = here_ ^ TruthTable::linear(aim_.n, added_);
    return {fixedGroupOf(settings_).value(),
            orbits_ ? orbits_->genesOf(f) : std::vector(f.words().begin(), f.words().end()),
            added_};
}

void FlipSearch::forEachNumber(auto& search, auto visit) {
    visit("added", search.added_);
    visit("step", search.step_);
    visit("steps", search.lastStep_);
    visit("tries", search.tries_);
    visit("let_down", search.isLetDown_);
    visit("scored", search.scored_);
    visit("least_of_try", search.leastOfTry_);
    visit("least_shortfall", search.leastShown_);
}

Json FlipSearch::save() const {
    Json json{{"random", random_.state()},
              {"hex", here_.hex()},
              {"barred", barred_},
              {"free_at", freeAt_}};
    forEachNumber(*this, [&](const char* key, auto value) { json[key] = value; });
    return json;
}

void FlipSearch::load(const Json& json) {
    random_ = storedRandom(json);
    here_ = TruthTable::fromHex(aim_.n, field<std::string>(json, "hex"));
    barred_ = listField<Row>(json, "barred");
    freeAt_ = listField<std::int64_t>(json, "free_at");
    forEachNumber(*this, [&]<class T>(const char* key, T& value) { value = field<T>(json, key); });
    const auto isRow = [&](Row y) { return y < here_.size(); };
    if (barred_.size() != freeAt_.size() || !std::ranges::all_of(barred_, isRow) ||
        !isRow(added_) || scored_ >= (orbits_ ? orbits_->count() : here_.size()))
        throw Error("the stored state of tabu search does not hold together");
    flips_.start(here_);
}

}  // namespace bentscope
