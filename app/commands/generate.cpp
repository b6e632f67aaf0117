#include "generators/family.h"
#include "output_options.h"
#include "terminal.h"

#include <QLocale>

namespace matchstep {
namespace {

const Family& familyFrom(const QCommandLineParser& arguments) {
    const QString wanted = arguments.positionalArguments().join(' ');
    if (const Family* family = findFamily(wanted.toStdString())) {
        return *family;
    }
    QStringList ids;
    for (const Family& family : families()) {
        ids.append(family.id);
    }
    throw CommandError(wanted.isEmpty()
                           ? AppText::tr("Name a FAMILY, one of: %1.").arg(ids.join(", "))
                           : AppText::tr("There is no family “%1”. The families are: %2.").arg(wanted, ids.join(", ")));
}

Vertex familySizeFrom(const QCommandLineParser& arguments) {
    if (!arguments.isSet("size")) {
        throw CommandError(AppText::tr("Give --size, the number of vertices on one side."));
    }
    const QString text = arguments.value("size");
    if (text.isEmpty() || !std::ranges::all_of(text, [](QChar c) { return c >= '0' && c <= '9'; })) {
        throw CommandError(AppText::tr("--size takes a whole number of 0 or more, not “%1”.").arg(text));
    }
    bool fits = false;
    const Vertex size = text.toUInt(&fits);
    return fits ? size : std::numeric_limits<Vertex>::max();
}

FamilyOptions familyOptionsFrom(const QCommandLineParser& arguments) {
    FamilyOptions options{.size = familySizeFrom(arguments)};
    bool valid = false;
    if (arguments.isSet("seed")) {
        options.seed = arguments.value("seed").toULongLong(&valid);
        if (!valid) {
            throw CommandError(
                AppText::tr("--seed takes a whole number from 0 to 2⁶⁴ − 1, not “%1”.").arg(arguments.value("seed")));
        }
    }
    if (arguments.isSet("density")) {
        options.density = arguments.value("density").toDouble(&valid);
        const bool isChance = valid && options.density >= 0 && options.density <= 1;
        if (!isChance) {
            throw CommandError(
                AppText::tr("--density takes a number from 0 to 1, not “%1”.").arg(arguments.value("density")));
        }
    }
    return options;
}

ExitStatus runGenerate(const Invocation& call) {
    const Family& family = familyFrom(call.arguments);
    const FamilyOptions options = familyOptionsFrom(call.arguments);
    if (isTooLarge(family, options)) {
        throw CommandError(AppText::tr("%1 at size %2 is too large: the limit is %3 vertices and %4 edges.")
                               .arg(family.id, call.arguments.value("size"), QLocale().toString(maxVertices),
                                    QLocale().toString(qulonglong{maxEdges})));
    }
    const Destination destination = destinationFrom(call.arguments);
    for (const auto& [option, used] : {std::pair{"seed", family.usesSeed}, std::pair{"density", family.usesDensity}}) {
        if (call.arguments.isSet(option) && !used) {
            printNotes({AppText::tr("--%1 has no effect on %2.").arg(option, family.id)});
        }
    }
    writeOutput({.graph = std::make_shared<const NamedGraph>(generate(family, options))}, destination);
    return ExitStatus::Done;
}

QList<QCommandLineOption> generateOptions() {
    const FamilyOptions defaults;
    return QList<QCommandLineOption>{
               {"size", AppText::tr("The vertices of one side, or all of them in a general family."), "N"},
               {"seed", AppText::tr("The same seed gives the same graph. The default is %1.").arg(defaults.seed), "S"},
               {"density",
                AppText::tr("The chance of each edge, from 0 to 1. The default is %1.").arg(defaults.density), "P"},
           } +
           outputOptions();
}

} // namespace

extern const Command generateCommand{
    .name = "generate",
    .usage = "FAMILY --size N [--seed S] [--density P] -o OUT",
    .summary = [] { return AppText::tr("Write a graph of a family."); },
    .options = generateOptions,
    .run = runGenerate,
};

} // namespace matchstep
