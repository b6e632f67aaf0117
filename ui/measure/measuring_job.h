#pragma once

#include "measure/sweep.h"

#include <QFutureWatcher>
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace matchstep {

/// Measures off the UI thread, and shows the progress with a Cancel button. Destroying it cancels without waiting.
class MeasuringJob : public QWidget {
    Q_OBJECT

public:
    /// Runs on another thread, perhaps after the job has gone, so it must own all that it uses.
    using Work = std::function<void(const TrialSink&, const StopCheck&)>;

    explicit MeasuringJob(QWidget* parent = nullptr);
    ~MeasuringJob() override;

    /// Forgets the earlier work and its trials. `total` trials are expected.
    void start(std::size_t total, const Work& work);
    /// Keeps the trials so far; no more arrive.
    void cancel();
    /// A plain line in place of the status.
    void say(const QString& text);

    [[nodiscard]] bool isBusy() const { return watcher_ != nullptr; }
    [[nodiscard]] const std::vector<Trial>& trials() const { return trials_; }

Q_SIGNALS:
    /// The work began or ended, or trials arrived.
    void changed();

private:
    /// A trial, or why the work failed.
    using Result = std::variant<Trial, QString>;

    void take(int begin, int end);
    void finish(const QString& status);
    void abandon();

    std::vector<Trial> trials_;
    QFutureWatcher<Result>* watcher_ = nullptr;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* cancel_;
};

} // namespace matchstep
