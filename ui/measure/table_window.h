#pragma once

#include "measure/algorithm_table.h"
#include "measure/measuring_job.h"
#include "model/document.h"

class QTableView;

namespace matchstep {

/// Every algorithm that applies, measured on the document's graph from its start, and again when those change.
class TableWindow : public QWidget {
    Q_OBJECT

public:
    TableWindow(Document& document, QWidget* mainWindow);

private:
    void arrange();
    void follow();
    void measure();
    void describe(const QStringList& leftOut);
    /// The selected rows, or else all, as they are sorted and with their header.
    void copy();

    Document& document_;
    Content measured_;
    AlgorithmTable* table_;
    QTableView* view_;
    MeasuringJob* job_;
    QLabel* title_;
    QLabel* remark_;
};

} // namespace matchstep
