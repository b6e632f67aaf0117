#pragma once

#include "transport/transport_actions.h"

#include <QFrame>

namespace matchstep {

/// The buttons, the step size, the timeline and the speed.
class TransportBar : public QFrame {
    Q_OBJECT

public:
    TransportBar(Player& player, const TransportActions& actions, QWidget* parent = nullptr);
};

} // namespace matchstep
