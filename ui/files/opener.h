#pragma once

#include "files/saver.h"
#include "generators/family.h"
#include "window/launch.h"

#include <QFutureWatcher>

namespace matchstep {

/// Brings graphs into a workspace, making them off the UI thread. After bad input the open graph stays, and unsaved
/// work is asked about only once the new graph is there.
class Opener : public QObject {
    Q_OBJECT

public:
    struct Loaded {
        Content content;
        QString title{};
        /// Set only for a file that Save may write back to.
        QString path{};
        QString remark{};
        std::size_t step = 0;
    };

    Opener(Workspace& workspace, Saver& saver, QWidget* window);

    /// A graph that names no algorithm gets the request's, or else the one chosen now.
    void open(const LaunchRequest& request);
    void open(const QString& source);
    void generate(const Family& family, const FamilyOptions& options);
    /// `make` runs on another thread, and may throw InputError.
    void load(const QString& progress, const std::function<Loaded()>& make);
    /// Forgets what is being loaded.
    void cancel() { busy_ = false; }
    [[nodiscard]] bool isBusy() const { return busy_; }

private:
    using Outcome = std::variant<QString, Loaded>;

    void finish();

    Workspace& workspace_;
    Saver& saver_;
    QWidget* window_;
    bool busy_ = false;
    QFutureWatcher<Outcome> loading_;
};

/// The content of a file that was read: a document's own, or the graph under the given plan.
[[nodiscard]] Content contentOf(ReadResult read, const Plan& plan);

} // namespace matchstep
