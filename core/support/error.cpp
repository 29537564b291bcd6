#include "core/support/error.h"

#include <vector>

namespace bentscope {
namespace {

constexpr std::string_view kMentionStart = "‹";
constexpr std::string_view kMentionEnd = "›";

std::string withPlace(const Place& place, const std::string& cause) {
    std::vector<std::string> position;
    if (place.line != 0) position.push_back(fmt::format("line {}", place.line));
    if (place.column != 0) position.push_back(fmt::format("column {}", place.column));
    return fmt::format("{}{}{}{}{}", place.file, place.file.empty() ? "" : ": ",
                       fmt::join(position, ", "), position.empty() ? "" : ": ", cause);
}

}  // namespace

std::string setting(std::string_view key, std::string_view value) {
    return fmt::format("{}{}{}{}{}", kMentionStart, key, value.empty() ? "" : " ", value,
                       kMentionEnd);
}

std::string spelled(std::string_view message, const Spelling& spelling) {
    std::string text;
    for (std::size_t end = 0; (end = message.find(kMentionEnd)) != std::string_view::npos;) {
        const std::size_t start = std::min(end, message.rfind(kMentionStart, end));
        const std::size_t first = std::min(end, start + kMentionStart.size());
        const std::string_view inside = message.substr(first, end - first);
        const std::string_view key = inside.substr(0, inside.find(' '));
        const std::string_view value = inside.substr(std::min(inside.size(), key.size() + 1));
        end += kMentionEnd.size();
        // A message may quote a file, whose own such brackets stay as they are.
        if (key.empty() || key.find_first_not_of("abcdefghijklmnopqrstuvwxyz_") != key.npos)
            text += message.substr(0, end);
        else
            text.append(message, 0, start) += spelling({std::string(key), std::string(value)});
        message.remove_prefix(end);
    }
    return text.append(message);
}

Error::Error(Place place, std::string cause)
    : std::runtime_error(withPlace(place, cause)),
      cause_(std::move(cause)),
      place_(std::move(place)) {}

}  // namespace bentscope
