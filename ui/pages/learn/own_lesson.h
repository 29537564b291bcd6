#pragma once

#include "ui/pages/learn/lesson.h"

namespace bentscope::ui {

/// Above this, turning to a step would hold up the window.
inline constexpr int kMaxLessonVariables = 18;

/// Takes the learner from this function's spectrum to its verdict. Throws if it is too large.
Lesson lessonAbout(const Entry& entry);

}  // namespace bentscope::ui
