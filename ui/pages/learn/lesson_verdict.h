#pragma once

#include "ui/pages/learn/lesson.h"
#include "ui/views/portrait.h"

namespace bentscope::ui {

struct LessonVerdict {
    QString headline;
    QString reason;
};

/// What a function is, in the words that have been defined by this step.
LessonVerdict verdictAt(const LessonStep& step, const Portrait& portrait);

}  // namespace bentscope::ui
