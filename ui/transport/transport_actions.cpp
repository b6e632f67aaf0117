#include "transport/transport_actions.h"

#include "model/command.h"
#include "scene/icons.h"

#include <QActionGroup>
#include <QMenu>

namespace matchstep {

TransportActions::TransportActions(Player& player, QWidget* window)
    : QObject(window), reset(addCommand(window, tr("Go to the &Start"), {Qt::Key_Home}, [&player] { player.seek(0); })),
      back(addCommand(window, tr("Step &Back"), {Qt::Key_Left, Qt::Key_PageUp}, [&player] { player.stepBack(); })),
      play(addCommand(window, tr("&Play or Pause"), {Qt::Key_Space},
                      [&player] { player.setPlaying(!player.isPlaying()); })),
      forward(addCommand(window, tr("Step &Forward"), {Qt::Key_Right, Qt::Key_PageDown},
                         [&player] { player.stepForward(); })),
      end(addCommand(window, tr("Go to the &End"), {Qt::Key_End},
                     [&player] { player.seek(player.timeline().lastStep()); })),
      slower(addCommand(window, tr("S&lower"), {Qt::Key_Minus, Qt::Key_BracketLeft},
                        [&player] { player.changeSpeed(-1); })),
      faster(addCommand(window, tr("Fas&ter"), {Qt::Key_Plus, Qt::Key_Equal, Qt::Key_BracketRight},
                        [&player] { player.changeSpeed(1); })),
      grains{addCommand(window, tr("By detail"), {Qt::Key_1}, [&player] { player.setGrain(Grain::Detail); }),
             addCommand(window, tr("By step"), {Qt::Key_2}, [&player] { player.setGrain(Grain::Step); }),
             addCommand(window, tr("By phase"), {Qt::Key_3}, [&player] { player.setGrain(Grain::Phase); })},
      player_(player) {
    reset->setIcon(icon("start"));
    back->setIcon(icon("back"));
    forward->setIcon(icon("forward"));
    end->setIcon(icon("end"));
    play->setAutoRepeat(false);
    auto* group = new QActionGroup(this);
    for (QAction* grain : grains) {
        grain->setCheckable(true);
        group->addAction(grain);
    }
    connect(&player, &Player::moved, this, &TransportActions::refresh);
    connect(&player, &Player::settingsChanged, this, &TransportActions::refresh);
    refresh();
}

void TransportActions::addTo(QMenu& menu) const {
    menu.addActions({play, forward, back, reset, end});
    menu.addSeparator();
    menu.addActions({grains.begin(), grains.end()});
    menu.addSeparator();
    menu.addActions({faster, slower});
}

void TransportActions::refresh() {
    reset->setEnabled(player_.step() > 0);
    back->setEnabled(player_.step() > 0);
    forward->setEnabled(!player_.atEnd());
    end->setEnabled(!player_.atEnd());
    play->setEnabled(player_.timeline().lastStep() > 0);
    if (const QString name = player_.isPlaying() ? "pause" : "play"; play->data() != name) {
        play->setData(name);
        play->setIcon(icon(name, &Theme::onMatched));
    }
    grains.at(static_cast<std::size_t>(player_.grain()))->setChecked(true);
}

} // namespace matchstep
