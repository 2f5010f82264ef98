#include "app/cli/administration/administration.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "app/service/files/backup.h"
#include "app/service/files/shared_database.h"
#include "models/base/text.h"

#include <QJsonArray>

namespace meshdeck::cli {
namespace {

struct RestoreArguments {
    std::string folder;
    bool replaces = false;
};

void printOutcome(const Invocation& invocation, const QString& key, std::size_t count, const QString& sentence)
{
    if (invocation.json)
        printJson(QJsonObject{{key, static_cast<qint64>(count)}});
    else
        printLine(sentence.arg(formatCount(count)));
}

Result<> moveDatabase(Invocation& invocation, const std::string& url)
{
    return invocation.lockDirectory()
        .and_then([&](const service::DataDirectory& directory) {
            return service::moveToSharedDatabase(directory, toText(url));
        })
        .map([&](std::int64_t rows) {
            printOutcome(invocation, "rows", static_cast<std::size_t>(rows),
                         Text::tr("Moved %1 rows. This data directory uses PostgreSQL from now on."));
        });
}

Result<> makeBackup(Invocation& invocation, const std::string& folder)
{
    return invocation.openDirectory()
        .and_then([&](const service::DataDirectory& directory) { return service::backUp(directory, toText(folder)); })
        .map([&](std::size_t devices) {
            printOutcome(invocation, "devices", devices,
                         Text::tr("The backup is made and checked. Devices in it: %1."));
        });
}

void printRestored(const Invocation& invocation, const service::Restored& restored)
{
    if (invocation.json) {
        QJsonArray rollouts;
        for (const api::Rollout& rollout : restored.pausedRollouts)
            rollouts.append(qint64{rollout.id()});
        printJson(QJsonObject{{"devices", static_cast<qint64>(restored.devices)},
                              {"paused_rollouts", rollouts},
                              {"tokens", QJsonArray::fromStringList(restored.tokens)}});
        return;
    }
    printLine(Text::tr("The backup is restored. Devices in it: %1.").arg(formatCount(restored.devices)));
    for (const api::Rollout& rollout : restored.pausedRollouts)
        printLine(Text::tr("Rollout %1, %2, was running and is now paused. Resume or abort it.")
                      .arg(QString::number(rollout.id()), toText(rollout.plan().name())));
    if (!restored.tokens.isEmpty())
        printLine(Text::tr("These tokens are valid, also if they have been revoked since the backup: %1.")
                      .arg(restored.tokens.join(", ")));
}

Result<> restoreBackup(Invocation& invocation, const RestoreArguments& arguments)
{
    const auto directory = invocation.lockDirectory();
    if (!directory)
        return fail(directory);
    const auto restored = service::restore(*directory, toText(arguments.folder), arguments.replaces);
    if (!restored)
        return fail(restored);
    printRestored(invocation, *restored);
    return {};
}

} // namespace

void addStorageCommands(Commands& commands)
{
    CLI::App& database = commands.group("database", Text::tr("Back up, restore and move the data"));
    auto [saving, folder] =
        commands.add(database, "backup",
                     Text::tr("Copy the data and keys into a new folder, also while the service runs"), makeBackup);
    saving.add_option("folder", folder)->required();

    auto [restoring, arguments] =
        commands.add(database, "restore", Text::tr("Fill the data directory from a backup"), restoreBackup);
    restoring.add_option("folder", arguments.folder)->required();
    restoring.add_flag("--replace", arguments.replaces, help(Text::tr("Set aside what the data directory holds")));

    auto [moving, url] = commands.add(
        database, "move", Text::tr("Copy everything from SQLite into an empty PostgreSQL database, and use that"),
        moveDatabase);
    moving.add_option("url", url, help(Text::tr("Such as postgresql://user@host:5432/meshdeck")))->required();
}

} // namespace meshdeck::cli
