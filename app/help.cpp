#include "help.h"

namespace matchstep {
namespace {

QString callOf(const Command& command, const char* arguments) {
    return QStringList{"matchstep", command.name, arguments}.join(' ').simplified();
}

QString spellingOf(const QCommandLineOption& option) {
    QStringList names;
    for (const QString& name : option.names()) {
        names.append((name.size() == 1 ? "-" : "--") + name);
    }
    return (names.join(", ") + ' ' + option.valueName()).trimmed();
}

} // namespace

QList<QCommandLineOption> generalOptions() {
    return {
        {QStringList{"h", "help"}, AppText::tr("Print this help.")},
        {"version", AppText::tr("Print the version.")},
    };
}

QString helpCall(const Command& command) {
    return callOf(command, "--help");
}

void writeHelp(Output& output, const Command& command) {
    const bool overview = *command.name == '\0';
    if (overview) {
        output << AppText::tr("Matchstep shows maximum matching at work.") << "\n\n";
    }
    output << AppText::tr("Usage:") << "\n";
    for (const Command* listed : commands()) {
        if (overview || listed == &command) {
            output << "  " << callOf(*listed, listed->usage) << "\n      " << listed->summary() << "\n";
        }
    }
    if (QLatin1String(command.usage).contains(QLatin1String("FILE"))) {
        output << "\n" << AppText::tr("FILE is a path, - for standard input, or example:NAME.") << "\n";
    }
    output << "\n" << AppText::tr("Options:") << "\n";
    constexpr int spellingWidth = 18;
    for (const QCommandLineOption& option : command.options() + generalOptions()) {
        output << "  " << spellingOf(option).leftJustified(spellingWidth) << " " << option.description() << "\n";
    }
    if (overview) {
        output << "\n" << AppText::tr("For the options of a command: matchstep COMMAND --help") << "\n";
    }
}

} // namespace matchstep
