#pragma once

#include "measure/experiments.h"
#include "measure/measuring_job.h"
#include "measure/plot_widget.h"
#include "measure/sweep_form.h"

class QComboBox;

namespace matchstep {

class Opener;

/// Runs a sweep, of the user's choosing or an experiment's, and plots it as the points arrive.
class GrowthWindow : public QWidget {
    Q_OBJECT

public:
    /// A click on a point opens its graph in `mainWindow`.
    GrowthWindow(Opener& opener, QWidget* mainWindow);

    /// The experiment must outlive the window.
    void run(const Experiment& experiment);

private:
    void arrange();
    void runChosen();
    void start(Sweep sweep);
    void changeQuantity();
    void refresh();
    void save();
    void openGraph(const PlottedPoint& plotted);
    [[nodiscard]] Quantity quantity() const;

    Opener& opener_;
    /// Null for a sweep of the user's own.
    const Experiment* experiment_ = nullptr;
    Sweep sweep_;
    SweepForm* form_;
    PlotWidget* plot_;
    MeasuringJob* job_;
    QComboBox* quantity_;
    QLabel* question_;
    QLabel* answer_;
    QPushButton* save_;
};

} // namespace matchstep
