#pragma once

#include "model/player.h"

#include <QSlider>

namespace matchstep {

/// The whole run as a slider, with a segment for each phase and a diamond for each pair gained.
class TimelineBar : public QSlider {
    Q_OBJECT

public:
    explicit TimelineBar(Player& player, QWidget* parent = nullptr);

    [[nodiscard]] qreal xOf(qreal step) const;
    [[nodiscard]] QSize sizeHint() const override { return {300, 56}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {120, 56}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF track() const;
    /// The part of the track for the steps before the proof, which gets a width of its own.
    [[nodiscard]] qreal runWidth() const;
    [[nodiscard]] std::size_t stepAt(qreal x) const;
    void paintSegment(QPainter& painter, std::size_t first, std::size_t last, const QColor& colour) const;
    void paintPhases(QPainter& painter) const;
    void paintAugmentations(QPainter& painter) const;
    void paintHandle(QPainter& painter) const;

    Player& player_;
};

} // namespace matchstep
