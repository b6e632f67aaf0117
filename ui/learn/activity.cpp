#include "learn/activity.h"

#include "learn/task.h"
#include "transport/timeline_bar.h"
#include "transport/transport_bar.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace matchstep {

bool Activity::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool isAllowed = std::ranges::any_of(allowed_, [key](const QAction* action) {
            // A sign such as + may need Shift, or come from the keypad.
            return action->isEnabled() && action->shortcuts().contains(QKeySequence(
                                              key->key() | static_cast<int>(key->modifiers() & Qt::ControlModifier)));
        });
        event->setAccepted(!isAllowed && !key->modifiers().testFlag(Qt::AltModifier));
        return true;
    }
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        Q_EMIT finished();
        return true;
    }
    return QWidget::event(event);
}

BoardActivity::BoardActivity(const QString& title, bool animated)
    : board_(new Board(animated)), panel_(new QVBoxLayout) {
    auto* leave = new QPushButton(tr("Leave"));
    leave->setToolTip(tr("Back to your graph (Esc)"));
    leave->setFocusPolicy(Qt::TabFocus);
    connect(leave, &QPushButton::clicked, this, &Activity::finished);
    auto* header = new QHBoxLayout;
    header->addWidget(newProse(18, true, title), 1);
    header->addWidget(leave, 0, Qt::AlignTop);

    auto* card = new QFrame;
    card->setProperty("card", true);
    card->setFixedWidth(420);
    card->setLayout(panel_);
    panel_->setContentsMargins(18, 14, 18, 14);
    panel_->setSpacing(12);
    panel_->addLayout(header);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(10, 10, 10, 8);
    layout->setSpacing(8);
    layout->addWidget(board_, 0, 0);
    layout->addWidget(card, 0, 1);
    layout->setRowStretch(0, 1);
    setFocusProxy(board_);
}

QWidget* BoardActivity::addTransport(TransportActions& transport) {
    Player& player = board_->player();
    auto* bar = new TransportBar(player, transport, new TimelineBar(player));
    static_cast<QGridLayout*>(layout())->addWidget(bar, 1, 0, 1, 2);
    transport.drive(player);
    allowKeysOf(transport.all());
    return bar;
}

} // namespace matchstep
