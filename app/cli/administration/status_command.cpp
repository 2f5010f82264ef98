#include "app/cli/administration/administration.h"
#include "app/cli/framework/command.h"
#include "models/api/service.pb.h"
#include "models/base/time.h"
#include "models/views/deployment_format.h"

#include <QLocale>

namespace meshdeck::cli {
namespace {

Result<> showStatus(Invocation& invocation)
{
    const auto status = invocation.call(api::GetStatus());
    if (!status)
        return fail(status);
    if (invocation.json) {
        printJson(messageToJson(*status));
        return {};
    }
    TextTable table;
    table.add({Text::tr("Data directory"), toText(status->data_directory())});
    table.add({Text::tr("Database"), toText(status->database())});
    for (const views::Fact& fact : views::diskFacts(status->disk()))
        table.add(fact.cells);
    table.add({Text::tr("Devices"), formatCount(status->devices())});
    if (invocation.hosted() && status->member() == status->leader()) {
        table.add({Text::tr("Service"), Text::tr("not running")});
    } else {
        table.add({Text::tr("Running for"), formatDuration(Duration(status->running_ms()))});
        table.add({Text::tr("Listening on"), toText(status->listening())});
        if (status->has_coap())
            table.add({Text::tr("Standard CoAP on"), toText(status->coap())});
        if (status->has_coaps())
            table.add({Text::tr("With DTLS on"), toText(status->coaps())});
        if (status->has_schc())
            table.add({Text::tr("SCHC on"), toText(status->schc())});
        for (const auto& [title, text] : {std::pair(Text::tr("Remote access on"), status->remote()),
                                          {Text::tr("Certificate fingerprint"), status->pin()},
                                          {Text::tr("HTTP API on"), status->http()},
                                          {Text::tr("Prometheus on"), status->metrics()},
                                          {Text::tr("This service"), status->member()},
                                          {Text::tr("Leader"), status->leader()}}) {
            if (!text.empty())
                table.add({title, toText(text)});
        }
        table.add({Text::tr("Signed in as"), toText(status->user() + " (" + status->role() + ')')});
        table.add({Text::tr("Pending approval"), formatCount(status->waiting())});
        const QJsonObject counters = messageToJson(status->counters());
        for (int i = 0; i < api::GetStatus::Counters::descriptor()->field_count(); ++i) {
            const QString name = toText(api::GetStatus::Counters::descriptor()->field(i)->name());
            table.add({name, formatCount(static_cast<std::uint64_t>(counters[name].toInteger()))});
        }
    }
    if (status->has_last_malformed())
        table.add({Text::tr("Last malformed"), toText(status->last_malformed())});
    if (status->has_problem())
        table.add({Text::tr("Problem"), toText(status->problem())});
    table.print();
    return {};
}

} // namespace

void addStatusCommand(Commands& commands)
{
    commands.add(commands.program(), "status", Text::tr("Show the service's state and datagram counts"), showStatus);
}

} // namespace meshdeck::cli
