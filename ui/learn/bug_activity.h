#pragma once

#include "learn/activity.h"
#include "learn/mistakes.h"
#include "learn/task.h"

namespace matchstep {

/// A faulty program runs, and the student stops it at the first wrong step. Then the correct run appears beside it.
class BugActivity : public BoardActivity {
    Q_OBJECT

public:
    BugActivity(const Mistake& mistake, const QString& title, TransportActions& transport, bool animated);
};

} // namespace matchstep
