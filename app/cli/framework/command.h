#pragma once

#include "app/cli/framework/invocation.h"
#include "app/cli/framework/output.h"

#include "models/api/service.pb.h"
#include "models/base/eui64.h"
#include "models/base/time.h"
#include <CLI/CLI.hpp>

namespace meshdeck::cli {

/// Declares commands, and remembers the one that was asked for.
class Commands {
public:
    using Run = std::function<Result<>(Invocation&)>;

    explicit Commands(CLI::App& program) : m_program(program) {}

    [[nodiscard]] CLI::App& program() { return m_program; }
    /// A word that only leads to further commands, such as `devices`.
    CLI::App& group(const std::string& name, const QString& description);

    /// `Arguments` is filled by the options that the caller then adds to the command.
    template <typename Arguments>
    std::pair<CLI::App&, Arguments&> add(CLI::App& parent, const std::string& name, const QString& description,
                                         Result<> (*run)(Invocation&, const Arguments&))
    {
        const auto arguments = std::make_shared<Arguments>();
        return {add(parent, name, description,
                    [run, arguments](Invocation& invocation) { return run(invocation, *arguments); }),
                *arguments};
    }
    CLI::App& add(CLI::App& parent, const std::string& name, const QString& description, Run run);

    [[nodiscard]] const Run& chosen() const { return m_chosen; }

private:
    CLI::App& m_program;
    Run m_chosen;
};

/// Help text.
[[nodiscard]] inline std::string help(const QString& text)
{
    return text.toStdString();
}

/// Makes a value that `check` turns down a usage error.
[[nodiscard]] CLI::Validator validator(const std::function<Result<>(const QString&)>& check);
[[nodiscard]] CLI::Validator isEid();
[[nodiscard]] CLI::Validator isFilter();
[[nodiscard]] CLI::Validator isDuration();
[[nodiscard]] CLI::Validator isUri();
[[nodiscard]] CLI::Validator isHex();
/// A URI, an EID or a path.
[[nodiscard]] CLI::Validator isTarget();
/// `NAME=VALUE`.
CLI::Validator isAssignment();
google::protobuf::RepeatedPtrField<api::Setting> settingsFrom(const std::vector<std::string>& assignments);
CLI::Validator isTimeOr(const QStringList& words);

/// A command that is named after an action, for a request with the fields `action` and `ids`.
template <typename Request>
void addControl(Commands& commands, CLI::App& parent, typename Request::Action action, const QString& description)
{
    auto [command, request] = commands.add<Request>(
        parent, toText(Request::Action_Name(action)).toLower().toStdString(), description, callAndPrintCounts);
    request.set_action(action);
    command
        .template add_option_function<std::vector<std::uint64_t>>(
            "id", [&wanted = request](const auto& ids) { wanted.mutable_ids()->Assign(ids.begin(), ids.end()); })
        ->required();
}

/// For a request's text, which must be UTF-8.
CLI::Option* addTextOption(CLI::App& command, const std::string& name, std::string& text,
                           const QString& description = {});

/// For a request whose only field is `name`.
template <typename Request>
void addCommandWithName(Commands& commands, CLI::App& parent, const std::string& word, const QString& description)
{
    auto [command, request] = commands.add<Request>(parent, word, description, callQuietly);
    addTextOption(command, "name", *request.mutable_name())->required();
}

/// Takes the names of a request's enum in lower case.
template <typename Message, typename Enum>
void addEnumOption(CLI::App& command, const std::string& name, Message& message, void (Message::*set)(Enum))
{
    const google::protobuf::EnumDescriptor& descriptor = *google::protobuf::GetEnumDescriptor<Enum>();
    std::map<std::string, Enum> values;
    for (int index = 0; index < descriptor.value_count(); ++index)
        values[toText(descriptor.value(index)->name()).toLower().toStdString()] =
            static_cast<Enum>(descriptor.value(index)->number());
    command
        .add_option_function<std::string>(
            name, [&message, set, values](const std::string& word) { (message.*set)(values.at(word)); })
        ->check(CLI::IsMember(values));
}

/// `--pdf` and `--csv`.
void addDocumentOptions(CLI::App& command, std::string& pdf, std::string& csv);
[[nodiscard]] Result<> saveFile(const std::string& path, const QByteArray& content);

/// Waits, with the event loop running.
void waitFor(Duration time);

/// The whole of a small file.
[[nodiscard]] Result<std::string> readFile(const std::string& path, qint64 maxSize);

void addUsageCommands(Commands& commands);

} // namespace meshdeck::cli
