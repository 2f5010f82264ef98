#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "app/cli/observe/observe.h"
#include "models/api/observations.pb.h"
#include "models/base/bytes.h"

namespace meshdeck::cli {

namespace {

Result<> publishValue(Invocation& invocation, const api::Publish& request)
{
    return invocation.call(request).map([&](const api::Publish::Reply& reply) {
        const api::Observation& observation = reply.observation();
        if (invocation.json)
            printJson(messageToJson(observation));
        else
            printLine(Text::tr("Observation %1: %2").arg(observation.id()).arg(toText(observation.name())));
        if (!reply.warning().empty())
            printNote(toText(reply.warning()));
    });
}

} // namespace

void addPublishCommand(Commands& commands, CLI::App& observe)
{
    auto [command, arguments] =
        commands.add(observe, "publish", Text::tr("Offer a value at the CoAP endpoint, or change it"), publishValue);
    api::Publish& request = arguments;
    const auto text = [&request, &app = command](const char* name, std::string* (api::Publish::*field)(),
                                                 const QString& description) {
        return app.add_option_function<std::string>(
            name, [&request, field](const std::string& given) { *(request.*field)() = given; }, help(description));
    };
    text("path", &api::Publish::mutable_path, Text::tr("Such as /tariff"))->required();
    auto* value = text("value", &api::Publish::mutable_text, Text::tr("Text; for CBOR, JSON"));
    command
        .add_option_function<std::string>(
            "--hex", [&request](const std::string& hex) { request.set_payload(std::string(asText(*fromHex(hex)))); },
            help(Text::tr("The value as bytes")))
        ->check(isHex())
        ->excludes(value);
    text("--format", &api::Publish::mutable_format, Text::tr("text, json, cbor, senml+json, senml+cbor or a number"));
    text("--group", &api::Publish::mutable_group, Text::tr("The multicast group, if not observe_group"))
        ->type_name("ADDR");
    text("--oscore-group", &api::Publish::mutable_oscore_group, Text::tr("Protect it in this group"))
        ->type_name("NAME");
    command
        .add_option_function<std::int32_t>(
            "--threshold", std::bind_front(&api::Publish::set_threshold, &request),
            help(Text::tr("Observers that make a group; 0 for always, -1 for observe_threshold")))
        ->check(CLI::Range(-1, 4096));
    command
        .add_option_function<std::string>(
            "--max-age",
            [&request](const std::string& time) {
                request.set_max_age_s(static_cast<std::uint32_t>(
                    std::min<Seconds>(std::chrono::ceil<Seconds>(*parseDuration(toText(time))), 24h * 365).count()));
            },
            help(Text::tr("How long the value stays fresh (1h)")))
        ->type_name("TIME")
        ->check(isDuration());
    command.footer(help(Text::tr("What is not given stays as it is.")));
}

} // namespace meshdeck::cli
