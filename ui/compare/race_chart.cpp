#include "compare/race_chart.h"

#include <QMouseEvent>

#include <cmath>

namespace matchstep {

RaceChart::RaceChart(Race& race, QWidget* parent) : SceneWidget(parent), race_(race) {
    setAccessibleName(tr("Pairs against work"));
    setCursor(Qt::PointingHandCursor);
    connect(&race, &Transport::moved, this, &RaceChart::invalidate);
}

std::uint64_t RaceChart::mostWork() const {
    std::uint64_t most = 1;
    for (const auto& lane : race_.lanes()) {
        most = std::max(most, lane->player.timeline().finalState().counters().work());
    }
    return most;
}

std::uint32_t RaceChart::mostPairs() const {
    std::uint32_t most = 1;
    for (const auto& lane : race_.lanes()) {
        most = std::max(most, lane->player.timeline().finalState().matching().size());
    }
    return most;
}

qreal RaceChart::xOf(std::uint64_t work) const {
    return plot().left() + plot().width() * static_cast<qreal>(work) / static_cast<qreal>(mostWork());
}

qreal RaceChart::yOf(std::size_t pairs) const {
    return plot().bottom() - plot().height() * static_cast<qreal>(pairs) / mostPairs();
}

void RaceChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const qreal part = std::clamp((event->position().x() - plot().left()) / plot().width(), 0.0, 1.0);
        race_.seekWork(qRound64(part * static_cast<qreal>(mostWork())));
    }
}

Scene RaceChart::compose() {
    Scene scene;
    addAxes(scene);
    if (race_.pace() == Pace::Work) {
        scene.line(Role::Cursor, {xOf(race_.step()), plot().top() - 8}, {xOf(race_.step()), plot().bottom()});
    }
    int number = 0;
    for (const auto& lane : race_.lanes()) {
        addLine(scene, lane->player, number++);
    }
    std::vector<QPointF> taken;
    for (const auto& lane : race_.lanes()) {
        const State& state = lane->player.state();
        const bool atCursor = race_.pace() == Pace::Work && !lane->player.atEnd();
        QPointF at(xOf(atCursor ? race_.step() : state.counters().work()), yOf(state.matching().size()));
        const qreal aside = at.x() > plot().center().x() ? -1 : 1;
        while (std::ranges::any_of(taken, [at](QPointF other) { return QLineF(at, other).length() < 17; })) {
            at.rx() += aside;
        }
        Shape& marker = scene.disc(Role::LaneMarker, at, 9);
        marker.tint = static_cast<int>(taken.size());
        marker.text = laneLetter(marker.tint);
        marker.textSize = 12;
        taken.push_back(at);
    }
    return scene;
}

void RaceChart::addAxes(Scene& scene) const {
    const QRectF area = plot();
    scene.line(Role::Branch, area.bottomLeft(), area.bottomRight());
    scene.line(Role::Branch, area.bottomLeft(), area.topLeft());
    scene.line(Role::Rule, area.topLeft(), area.topRight());
    scene.text(Role::Note, area.topLeft() - QPointF(12, 0), QString("%L1").arg(mostPairs()), 12, Anchor::End);
    scene.text(Role::Note, {area.left() - 12, area.center().y()}, tr("pairs"), 12, Anchor::End);
    scene.text(Role::Note, {area.left() - 12, area.bottom() + 13}, tr("work"), 12, Anchor::End);

    const double rough = static_cast<double>(mostWork()) * 110 / std::max(area.width(), 110.0);
    const double decade = std::pow(10, std::floor(std::log10(std::max(rough, 1.0))));
    const auto stride = static_cast<std::uint64_t>(decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2));
    for (std::uint64_t work = 0; work <= mostWork() && xOf(work) < width() - 30; work += stride) {
        scene.line(Role::Branch, {xOf(work), area.bottom()}, {xOf(work), area.bottom() + 4});
        scene.text(Role::Note, {xOf(work), area.bottom() + 14}, QString("%L1").arg(work), 12);
    }
}

void RaceChart::addLine(Scene& scene, const Player& player, int lane) const {
    const Timeline& run = player.timeline();
    const std::span<const std::uint32_t> gains = run.augmentations();
    // Lines that run together stay visible side by side.
    const QPointF shift(0, -1.5 * lane);
    QPointF from(xOf(0), yOf(0));
    const auto lineTo = [&](QPointF to) {
        scene.line(Role::LaneLine, std::exchange(from, to) + shift, to + shift).tint = lane;
    };
    const std::size_t stride = gains.size() / 100 + 1;
    for (std::size_t pairs = (gains.size() + stride - 1) % stride + 1; pairs <= gains.size(); pairs += stride) {
        const qreal x = xOf(run.workAt(gains[pairs - 1]));
        if (stride == 1) {
            lineTo({x, from.y()});
        }
        lineTo({x, yOf(pairs)});
    }
    lineTo({xOf(run.finalState().counters().work()), from.y()});
    scene.line(Role::LaneLine, from + shift - QPointF(0, 5), from + shift + QPointF(0, 5)).tint = lane;
}

} // namespace matchstep
