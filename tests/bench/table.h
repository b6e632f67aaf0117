#pragma once

#include <QStringList>

#include <iostream>

/// Results are printed as Markdown, a row at a time.
namespace matchstep::bench {

inline void printRow(const QStringList& cells) {
    std::cout << "| " << cells.join(" | ").toStdString() << " |" << std::endl;
}

inline void printHeading(const QString& title, const QStringList& columns) {
    std::cout << '\n' << title.toStdString() << "\n\n";
    printRow(columns);
    printRow(QStringList(columns.size(), "---"));
}

/// With about three significant digits.
inline QString figure(double value) {
    const int decimals = value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3;
    return QString::number(value, 'f', decimals);
}

} // namespace matchstep::bench
