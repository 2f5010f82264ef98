#include "app/cli/incidents/incidents.h"

#include "models/base/calendar.h"
#include "models/views/incident_format.h"

namespace meshdeck::cli {
namespace {

struct SilenceArguments {
    api::AddSilence request;
    std::string from;
    std::string until;
};

Result<> startSilence(Invocation& invocation, const SilenceArguments& arguments)
{
    api::AddSilence request = arguments.request;
    api::Silence& silence = *request.mutable_silence();
    const auto zone = parseZone(toText(silence.zone()));
    if (!zone)
        return fail(zone);
    silence.set_zone(zone->id().toStdString());
    for (const auto& [text, set] :
         {std::pair(arguments.from, &api::Silence::set_from_ms), {arguments.until, &api::Silence::set_until_ms}}) {
        if (text.empty())
            continue;
        const auto time = parseAnyTime(toText(text), *zone, wallClock());
        if (!time)
            return fail(time);
        (silence.*set)(unixMillis(*time));
    }
    return invocation.call(request).map([&](const api::AddSilence::Reply& reply) {
        QJsonObject added = messageToJson(reply.silence());
        added.remove("active");
        added["devices"] = qint64{reply.devices()};
        if (invocation.json)
            printJson(added);
        else
            printLine(Text::tr("Silence %1 covers %Ln device(s).", nullptr, static_cast<int>(reply.devices()))
                          .arg(reply.silence().id()));
    });
}

Result<> printSilences(Invocation& invocation, const api::ListSilences& request)
{
    return invocation.call(request).map([&](const api::ListSilences::Reply& reply) {
        printRows(invocation, reply.silences(), views::silenceColumns(),
                  [](const api::Silence& silence) { return views::silenceRow(silence, wallClock()); });
    });
}

} // namespace

void addSilenceCommands(Commands& commands)
{
    CLI::App& silences = commands.group("silences", Text::tr("Planned work, of which nobody is to be notified"));
    auto [add, given] = commands.add(silences, "add", Text::tr("Silence some devices for a time"), startSilence);
    api::Silence& silence = *given.request.mutable_silence();
    addTextOption(add, "--filter", *silence.mutable_filter())->required()->check(isFilter());
    addTextOption(add, "--reason", *silence.mutable_reason())->required();
    add.add_option("--from", given.from, help(Text::tr("The start, if it is not now")))->type_name("TIME");
    add.add_option("--until", given.until, help(Text::tr("The end, such as 2027-03-01 06:00 or +4h")))
        ->type_name("TIME");
    addTextOption(add, "--window", *silence.mutable_window(),
                  Text::tr("Only in these hours of each week, such as Tue 02:00-04:00"));
    addTextOption(add, "--zone", *silence.mutable_zone(), Text::tr("The time zone, if it is not this machine's"));

    auto [list, wanted] = commands.add(silences, "list", Text::tr("List the silences"), printSilences);
    list.add_flag_callback(
        "--all", [&request = wanted] { request.set_all(true); }, help(Text::tr("Also those that have ended")));
    auto [remove, ended] =
        commands.add<api::RemoveSilence>(silences, "remove", Text::tr("End a silence now"), callQuietly);
    remove.add_option_function<std::uint32_t>("id", [&request = ended](std::uint32_t id) { request.set_id(id); })
        ->required();
}

} // namespace meshdeck::cli
