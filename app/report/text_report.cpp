#include "app_text.h"
#include "report/report.h"
#include "terminal.h"
#include "text/translate.h"

namespace matchstep {
namespace {

template <class Container>
int countOf(const Container& items) {
    return static_cast<int>(items.size());
}

class TextReportWriter {
public:
    TextReportWriter(Output& output, const Report& report)
        : output_(output), report_(report), named_(report.input.graph), proof_(report.solution.proof),
          matching_(report.solution.matching) {}

    void write() {
        writeSummary();
        if (report_.summary) {
            return;
        }
        writePairs();
        switch (proof_.form) {
        case Proof::Form::Cover: writeCover(); break;
        case Proof::Form::Barrier: writeBarrier(); break;
        case Proof::Form::MissedPath:
            paragraph(AppText::tr("This augmenting path was missed. Flipping it would add a pair:"));
            output_ << "  ";
            writeNames(proof_.vertices, " – ");
            break;
        }
    }

private:
    [[nodiscard]] QString nameOf(Vertex vertex) const { return printable(toQString(named_.names[vertex])); }

    [[nodiscard]] QString sideTitle(bool left) const {
        const std::string& title = left ? named_.leftTitle : named_.rightTitle;
        if (title.empty()) {
            return left ? AppText::tr("Left") : AppText::tr("Right");
        }
        return printable(toQString(title));
    }

    void paragraph(const QString& text) { output_ << "\n" << text << "\n"; }

    void writeNames(std::span<const Vertex> vertices, const char* between) {
        const char* gap = "";
        for (const Vertex vertex : vertices) {
            output_ << std::exchange(gap, between) << nameOf(vertex);
        }
        output_ << (vertices.empty() ? AppText::tr("(none)") : QString()) << "\n";
    }

    void writeList(const QString& label, std::span<const Vertex> vertices) {
        output_ << "  " << label << ": ";
        writeNames(vertices, ", ");
    }

    void writeSummary() {
        const Counters& counters = report_.solution.counters;
        const Plan& plan = report_.plan;
        output_ << (proof_.isMaximum() ? AppText::tr("%n [pair|pairs], proven maximum.", nullptr, countOf(matching_))
                                       : AppText::tr("%n [pair|pairs], not maximum.", nullptr, countOf(matching_)))
                << "\n"
                << AppText::tr("Graph: %1, %2, %3.")
                       .arg(AppText::tr("%n [vertex|vertices]", nullptr, countOf(named_.names)),
                            AppText::tr("%n [edge|edges]", nullptr, static_cast<int>(named_.graph.edgeCount())),
                            named_.graph.isTwoSided() ? AppText::tr("bipartite") : AppText::tr("not bipartite"))
                << "\n"
                << AppText::tr("Algorithm: %1, from the %2 start.").arg(plan.algorithm->id, plan.startId()) << "\n"
                << AppText::tr("Phases: %1. Augmentations: %2. Edge scans: %3. Heap operations: %4.")
                       .arg(QString::number(counters.phases), QString::number(counters.augmentations),
                            QString::number(counters.edgeScans), QString::number(counters.heapOperations))
                << "\n";
    }

    void writePairs() {
        if (matching_.size() > 0) {
            paragraph(named_.graph.isTwoSided() ? AppText::tr("Pairs (%1 – %2):").arg(sideTitle(true), sideTitle(false))
                                                : AppText::tr("Pairs:"));
        }
        for (const auto [u, v] : matching_.pairs()) {
            output_ << "  " << nameOf(u) << " – " << nameOf(v) << "\n";
        }
        std::vector<Vertex> unmatched;
        for (const Vertex vertex : named_.graph.vertices()) {
            if (matching_.isFree(vertex)) {
                unmatched.push_back(vertex);
            }
        }
        if (!unmatched.empty()) {
            paragraph(AppText::tr("%n [vertex stays|vertices stay] free:", nullptr, countOf(unmatched)));
            writeBySide(std::move(unmatched));
        }
    }

    void writeBySide(std::vector<Vertex> vertices) {
        if (!named_.graph.isTwoSided()) {
            output_ << "  ";
            writeNames(vertices, ", ");
            return;
        }
        const auto right = std::ranges::stable_partition(vertices, [this](Vertex v) { return named_.graph.isLeft(v); });
        writeList(sideTitle(true), {vertices.begin(), right.begin()});
        writeList(sideTitle(false), right);
    }

    void writeCover() {
        if (named_.graph.edgeCount() == 0) {
            paragraph(AppText::tr("Proof: the graph has no edges, so no pair is possible."));
            return;
        }
        paragraph(AppText::tr("Proof (König): every edge touches [this vertex|one of these %n vertices].\nNo two pairs "
                              "share a vertex, so no matching has more than %n [pair|pairs].",
                              nullptr, countOf(proof_.vertices)));
        writeBySide(proof_.vertices);
        for (const HallViolator& violator : proof_.hallViolators) {
            writeHallViolator(violator);
        }
    }

    void writeHallViolator(const HallViolator& violator) {
        const bool left = named_.graph.isLeft(violator.vertices.front());
        const int count = countOf(violator.vertices);
        const int neighbours = countOf(violator.neighbours);
        if (neighbours == 0) {
            paragraph(AppText::tr("Why [one stays|some stay] free (Hall): [this vertex has|these %n vertices have] no "
                                  "neighbours.",
                                  nullptr, count));
            writeList(sideTitle(left), violator.vertices);
            return;
        }
        paragraph(AppText::tr("Why some stay free (Hall): these %n vertices have only %1 between them,\nso %2 of them "
                              "must go without.",
                              nullptr, count)
                      .arg(AppText::tr("%n [neighbour|neighbours]", nullptr, neighbours),
                           QString::number(count - neighbours)));
        writeList(sideTitle(left), violator.vertices);
        writeList(sideTitle(!left), violator.neighbours);
    }

    void writeBarrier() {
        const int barrier = countOf(proof_.vertices);
        const int odd = countOf(proof_.oddComponents);
        if (odd == barrier) {
            paragraph(AppText::tr("Proof: every vertex is in a pair, so no matching has more."));
            return;
        }
        if (barrier == 0) {
            paragraph(
                AppText::tr("Proof (Tutte–Berge): the graph has %n [component|components] with an odd number of "
                            "vertices.\n[It|Each] leaves a vertex free in any matching, and no other is free here.",
                            nullptr, odd));
        } else {
            paragraph(AppText::tr("Proof (Tutte–Berge): without a barrier of %n [vertex|vertices], the graph has %1 "
                                  "components of odd size.\nEach leaves a vertex free unless the barrier takes it, so "
                                  "any matching leaves at least %2 free, as this one does.",
                                  nullptr, barrier)
                          .arg(QString::number(odd), QString::number(odd - barrier)));
            writeList(AppText::tr("Barrier"), proof_.vertices);
        }
        for (const std::vector<Vertex>& component : proof_.oddComponents) {
            writeList(AppText::tr("Odd component"), component);
        }
    }

    Output& output_;
    const Report& report_;
    const NamedGraph& named_;
    const Proof& proof_;
    const Matching& matching_;
};

} // namespace

void writeTextReport(Output& output, const Report& report) {
    TextReportWriter(output, report).write();
}

} // namespace matchstep
