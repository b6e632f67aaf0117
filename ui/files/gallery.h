#pragma once

#include <QDialog>

namespace matchstep {

/// The examples, each with a thumbnail and the point that it makes.
class Gallery : public QDialog {
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent);

Q_SIGNALS:
    /// With a source for Opener::open.
    void chosen(const QString& source);
};

} // namespace matchstep
