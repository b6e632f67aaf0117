#pragma once

#include "transport/transport_actions.h"

#include <QFrame>

namespace matchstep {

/// The buttons, the step size, the timeline and the speed.
class TransportBar : public QFrame {
    Q_OBJECT

public:
    /// `scrubber` shows the whole run and seeks in it.
    TransportBar(Transport& transport, const TransportActions& actions, QWidget* scrubber, QWidget* parent = nullptr);
};

} // namespace matchstep
