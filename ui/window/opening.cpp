#include "ui/window/opening.h"

#include <fstream>

#include "core/search/search.h"
#include "core/study/plan.h"

namespace bentscope::ui {

PathKind kindOfPath(const Path& path) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) return PathKind::Study;
    if (!std::filesystem::is_regular_file(path, ignored)) return PathKind::Functions;
    std::string start(1024, ' ');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    const auto mentions = [&](std::string_view word) {
        return start.find(fmt::format("\"{}\"", word)) != std::string::npos;
    };
    if (mentions(kStudyFormat.name)) return PathKind::Study;
    if (!mentions(kCheckpointFormat.name)) return PathKind::Functions;
    return mentions("scheme") || mentions("primary") ? PathKind::ConstructionRun : PathKind::Run;
}

Path studyDirectoryOf(const Path& path) {
    std::error_code ignored;
    return std::filesystem::is_directory(path, ignored)
               ? path
               : std::filesystem::absolute(path).parent_path();
}

}  // namespace bentscope::ui
