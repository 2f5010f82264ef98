#include "app/cli/devices/devices.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/selection.h"
#include "models/api/devices.pb.h"
#include "models/base/time.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/describe.h"
#include "models/views/tlv_form.h"

namespace meshdeck::cli {
namespace {

using Tlvs = google::protobuf::RepeatedPtrField<api::Tlv>;

struct GetArguments {
    std::string eid;
    std::vector<std::string> tlvs;
    std::string timeout;
};

QStringList deviceHeader()
{
    return {"EID",
            Text::tr("STATE"),
            Text::tr("NAME"),
            Text::tr("MODEL"),
            Text::tr("FIRMWARE"),
            Text::tr("ADDRESS"),
            Text::tr("SEEN"),
            Text::tr("LABELS")};
}

QStringList deviceRow(const api::Device& device, Instant now)
{
    QStringList labels;
    for (const std::string& label : device.labels())
        labels << toText(label);
    return {toText(device.eid()),
            device.retired() ? "retired" : toText(api::Device::State_Name(device.state())).toLower(),
            toText(device.name()),
            toText(device.model()),
            toText(device.firmware()),
            toText(device.address()),
            device.has_last_seen_ms() ? formatRelative(fromUnixMillis(device.last_seen_ms()), now) : QString(),
            labels.join(',')};
}

/// Prints page by page, so that a million devices need little memory.
Result<> listDevices(Invocation& invocation, const SelectionArguments& devices)
{
    const auto selection = devices.resolve(invocation);
    if (!selection)
        return fail(selection);
    api::ListDevices request;
    request.set_filter(selection->filter());
    request.set_limit(50'000);
    TextTable table(deviceHeader());
    JsonList list;
    for (bool more = true; more;) {
        const auto page = invocation.call(request);
        if (!page)
            return fail(page);
        const Instant now = wallClock();
        for (const api::Device& device : page->devices()) {
            if (invocation.json)
                list.add(messageToJson(device));
            else
                table.add(deviceRow(device, now));
            request.set_after(device.eid());
        }
        if (!invocation.json)
            table.print();
        more = page->matching() > request.limit();
    }
    if (invocation.json)
        list.end();
    return {};
}

void addFields(TextTable& table, const std::vector<csmp::DescribedField>& fields, const QString& prefix)
{
    for (const csmp::DescribedField& field : fields) {
        if (field.children.empty())
            table.add({prefix + field.name, field.value});
        addFields(table, field.children, prefix + field.name + '.');
    }
}

void printTlvs(const Tlvs& tlvs)
{
    for (const api::Tlv& tlv : tlvs) {
        printLine(views::headingOf(tlv));
        TextTable table;
        addFields(table, csmp::describe(views::idOf(tlv), asBytes(tlv.value())), "  ");
        table.print();
    }
}

Result<> getTlvs(Invocation& invocation, const GetArguments& arguments)
{
    api::ReadTlvs request;
    request.set_eid(arguments.eid);
    for (const std::string& tlv : arguments.tlvs)
        request.add_tlvs(tlv);
    if (const auto timeout = parseDuration(toText(arguments.timeout)))
        request.set_timeout_ms(static_cast<std::uint32_t>(std::min<Duration>(*timeout, 1h).count()));
    const auto reply = invocation.call(request);
    if (!reply)
        return fail(reply);
    QStringList missing;
    for (const api::ReadTlvs::Missing& tlv : reply->missing())
        missing << QString("%1 (%2): %3").arg(toText(tlv.name())).arg(tlv.tlv()).arg(toText(tlv.answer()));
    const QString complaint = Text::tr("The device gave no value for %1.").arg(missing.join("; "));
    if (reply->tlvs().empty())
        return fail(complaint);
    invocation.learnVendorTlvs();
    if (invocation.json)
        printJson(tlvsToJson(reply->tlvs()));
    else
        printTlvs(reply->tlvs());
    if (!missing.isEmpty())
        printNote(complaint);
    return {};
}

Result<> showDevice(Invocation& invocation, const std::string& eid)
{
    api::GetDevice request;
    request.set_eid(eid);
    const auto detail = invocation.call(request);
    if (!detail)
        return fail(detail);
    invocation.learnVendorTlvs();
    if (invocation.json) {
        QJsonObject object = messageToJson(*detail);
        object["tlvs"] = tlvsToJson(detail->tlvs());
        printJson(object);
        return {};
    }
    TextTable summary(deviceHeader());
    summary.add(deviceRow(detail->device(), wallClock()));
    summary.print();
    if (detail->registrations().empty())
        return {};
    TextTable history({Text::tr("REGISTERED"), Text::tr("FROM"), Text::tr("FIRMWARE"), Text::tr("REASON")});
    for (const api::GetDevice::Registration& registration : detail->registrations())
        history.add(
            {formatAbsolute(fromUnixMillis(registration.time_ms())), toText(registration.source()),
             toText(registration.firmware()),
             registration.has_reason() ? csmp::registrationReason(registration.reason()).toString() : QString()});
    printLine({});
    history.print();
    printLine({});
    printTlvs(detail->tlvs());
    return {};
}

} // namespace

void addDeviceCommands(Commands& commands, CLI::App& devices)
{
    auto [list, listed] = commands.add(devices, "list", Text::tr("List devices by EID"), listDevices);
    listed.declare(list, false, false);

    auto [show, eid] = commands.add(devices, "show", Text::tr("Show what is stored about a device"), showDevice);
    show.add_option("eid", eid)->required()->check(isEid());

    auto [get, arguments] = commands.add(devices, "get", Text::tr("Ask a live device for TLVs"), getTlvs);
    get.add_option("eid", arguments.eid)->required()->check(isEid());
    get.add_option("tlv", arguments.tlvs, help(Text::tr("Numbers or names, such as 22 or Uptime")))
        ->required()
        ->check(validator([](const QString& text) { return csmp::findTlv(text).map([](const auto&) {}); }));
    get.add_option("--timeout", arguments.timeout,
                   help(Text::tr("How long to wait for each of three attempts, such as 30s")))
        ->type_name("TIME")
        ->check(isDuration());
}

} // namespace meshdeck::cli
