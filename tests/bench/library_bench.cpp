#include <future>

#include "core/support/random.h"
#include "tests/bench/bench.h"
#include "tests/scratch.h"
#include "ui/library/library.h"
#include "ui/worker/strings.h"

namespace bentscope::bench {

void libraryLockTimes() {
    const test::Scratch scratch;
    const QString path = ui::fromPath(scratch / "library.sqlite");
    Random random(1);
    std::vector<Entry> entries(2000);
    std::vector<Word> words(rowCount(20) / 64);
    for (Entry& entry : entries) {
        for (Word& word : words) word = random.below(~Word{0});
        entry.function = TruthTable(20, words);
    }
    ui::Library library(path, {entries.data(), 1});
    auto adding = std::async(std::launch::async,
                             [&] { return secondsOf([&] { ui::Library(path).add(entries); }); });
    double longest = 0;
    for (int i = 0; adding.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready;
         ++i)
        longest = std::max(longest, secondsOf([&] { library.rename(1, QString::number(i)); }));
    report("renaming while 2,000 at n = 20 are added",
           fmt::format("longest: {:.0f} ms (adding took {:.1f} s)", 1000 * longest, adding.get()));
}

}  // namespace bentscope::bench
