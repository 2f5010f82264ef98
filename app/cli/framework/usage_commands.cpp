#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/base/text.h"

namespace meshdeck::cli {
namespace {

QString roffOf(const std::string& text)
{
    return "\\&" + toText(text).replace('\\', "\\e").replace('-', "\\-");
}

void writeManual(const CLI::App& command, const std::string& words, QStringList& lines)
{
    for (const CLI::Option* option : command.get_options()) {
        if (option == command.get_help_ptr())
            continue;
        const std::string value =
            option->get_expected_max() > 0 && !option->get_positional() ? ' ' + option->get_type_name() : "";
        lines << ".TP" << "\\fB" + roffOf(option->get_name()) + "\\fR" + roffOf(value.substr(0, value.find(':')))
              << roffOf(option->get_description());
    }
    if (words.empty())
        lines << ".SH COMMANDS";
    for (const CLI::App* inner : command.get_subcommands({})) {
        if (inner->get_group().empty())
            continue;
        lines << ".SS \"" + roffOf(words + inner->get_name()) + '"' << roffOf(inner->get_description());
        writeManual(*inner, words + inner->get_name() + ' ', lines);
    }
}

void printManual(const CLI::App& program)
{
    QStringList lines{QString(R"(.TH MESHDECK\-CLI 1 "" "Meshdeck %1")").arg(MESHDECK_VERSION),
                      ".SH NAME",
                      R"(meshdeck\-cli \- manage fleets of CSMP devices)",
                      ".SH SYNOPSIS",
                      R"(\fBmeshdeck\-cli\fR [OPTIONS] COMMAND)",
                      ".SH DESCRIPTION",
                      roffOf(program.get_description()),
                      ".SH OPTIONS"};
    writeManual(program, {}, lines);
    lines << ".SH EXIT STATUS" << "0 for done, 1 for failed, 2 for wrong usage." << ".SH SEE ALSO"
          << R"(\fBmeshdeck\fR(1))";
    printRaw((lines.join('\n') + '\n').toStdString());
}

/// The commands and options that can follow these words.
void printCompletions(const CLI::App& program, const std::string& line)
{
    const CLI::App* command = &program;
    for (const QString& word : toText(line).split(' ')) {
        for (const CLI::App* inner : command->get_subcommands({}))
            command = toText(inner->get_name()) == word ? inner : command;
    }
    for (const CLI::App* inner :
         command->get_subcommands([](const CLI::App* each) { return !each->get_group().empty(); }))
        printLine(toText(inner->get_name()));
    for (; command; command = command->get_parent()) {
        for (const CLI::Option* option :
             command->get_options([](const CLI::Option* each) { return !each->get_positional(); }))
            printLine(toText(option->get_name()));
    }
}

} // namespace

/// Both are for the package, and are left out of the help.
void addUsageCommands(Commands& commands)
{
    CLI::App& program = commands.program();
    commands
        .add(program, "manual", {},
             [&program](Invocation&) {
                 printManual(program);
                 return Result<>();
             })
        .group("");
    const auto line = std::make_shared<std::string>();
    commands
        .add(program, "complete", {},
             [&program, line](Invocation&) {
                 printCompletions(program, *line);
                 return Result<>();
             })
        .group("")
        ->add_option("line", *line);
}

} // namespace meshdeck::cli
