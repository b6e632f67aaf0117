#pragma once

#include "model/player.h"

#include <QTextBrowser>

namespace matchstep {

/// A page of text about the current step, rewritten while it is in sight. A link to "step:N" seeks.
class ReportPane : public QTextBrowser {
    Q_OBJECT

public:
    /// Returns HTML, in which users' text is escaped.
    using Writer = std::function<QString(const Player&)>;

    ReportPane(Player& player, Writer writer, QWidget* parent = nullptr);

protected:
    [[nodiscard]] const Player& player() const { return player_; }
    virtual void rewrite() { showPage(writer_(player_)); }
    /// Keeps the scroll position.
    void showPage(const QString& html);

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    Player& player_;
    Writer writer_;
    QString html_;
};

[[nodiscard]] QString stepLink(std::size_t step, const QString& text);
[[nodiscard]] QString coloured(const QColor& colour, const QString& html);

} // namespace matchstep
