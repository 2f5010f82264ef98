#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/base/text.h"

namespace meshdeck::cli {
namespace {

QString roffOf(const std::string& text)
{
    return "\\&" + toText(text).replace('\\', "\\e").replace('-', "\\-");
}

/// What stands for an option's value, after a space; empty if it takes none.
std::string placeholderOf(const CLI::Option& option)
{
    if (option.get_expected_max() == 0 || option.get_positional())
        return {};
    const std::string type = option.get_type_name();
    return ' ' + (type.starts_with("HOST:PORT") ? "HOST:PORT" : type.substr(0, type.find(':')));
}

QString sentenceOf(const std::string& help)
{
    const QString text = toText(help).simplified().replace('<', "\\<");
    return text.isEmpty() || text.endsWith('.') ? text : text + '.';
}

/// A command's arguments as they are typed, and a list entry for each option and explained argument.
std::pair<QString, QStringList> usageOf(const CLI::App& command)
{
    QString arguments;
    QStringList entries;
    for (const CLI::Option* option : command.get_options()) {
        if (option == command.get_help_ptr())
            continue;
        QString name = toText(option->get_name() + placeholderOf(*option));
        if (option->get_positional()) {
            name = name.toUpper() + (option->get_items_expected_max() > 1 ? "…" : "");
            arguments += option->get_required() ? ' ' + name : " [" + name + ']';
            if (option->get_description().empty())
                continue;
        }
        const bool isNeeded = option->get_required() && !option->get_positional();
        entries << QString("- `%1`%2 %3")
                       .arg(name, isNeeded ? " (required)" : "", sentenceOf(option->get_description()))
                       .trimmed();
    }
    return {arguments, entries};
}

void writeMarkdown(const CLI::App& command, const QString& words, QStringList& paragraphs)
{
    const auto [arguments, entries] = usageOf(command);
    if (!words.isEmpty()) {
        paragraphs << (command.get_parent()->get_parent() ? "### " : "## ") + words + arguments
                   << (sentenceOf(command.get_description()) + ' ' + sentenceOf(command.get_footer())).trimmed();
    }
    if (!entries.isEmpty())
        paragraphs << entries.join('\n');
    for (const CLI::App* inner : command.get_subcommands({})) {
        if (!inner->get_group().empty())
            writeMarkdown(*inner, (words + ' ' + toText(inner->get_name())).trimmed(), paragraphs);
    }
}

void printMarkdown(const CLI::App& program)
{
    QStringList paragraphs;
    writeMarkdown(program, {}, paragraphs);
    printRaw((paragraphs.join("\n\n") + '\n').toStdString());
}

void writeManual(const CLI::App& command, const std::string& words, QStringList& lines)
{
    for (const CLI::Option* option : command.get_options()) {
        if (option == command.get_help_ptr())
            continue;
        lines << ".TP" << "\\fB" + roffOf(option->get_name()) + "\\fR" + roffOf(placeholderOf(*option))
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

/// These are for the package and the manual, and are left out of the help.
void addUsageCommands(Commands& commands)
{
    CLI::App& program = commands.program();
    const auto asMarkdown = std::make_shared<bool>();
    commands
        .add(program, "manual", {},
             [&program, asMarkdown](Invocation&) {
                 if (*asMarkdown)
                     printMarkdown(program);
                 else
                     printManual(program);
                 return Result<>();
             })
        .group("")
        ->add_flag("--markdown", *asMarkdown);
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
