#include "models/jobs/errands.h"

#include "models/base/text.h"
#include "models/protocol/csmp/compose.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include <QUrl>

namespace meshdeck::jobs {

namespace {

using Kind = api::Command;

Result<> checkUrl(const std::string& text)
{
    const QUrl url(toText(text), QUrl::StrictMode);
    if (text.size() > 120 || !url.isValid() || !url.scheme().startsWith("coap") || url.host().isEmpty())
        return fail(Text::tr("“%1” is not a CoAP URL of up to 120 characters, such as coap://[2001:db8::1]:61628.")
                        .arg(toText(text)));
    return {};
}

Result<> planWrite(Order& order)
{
    std::vector<std::pair<csmp::TlvId, Bytes>> tlvs;
    for (const api::Tlv& value : order.command.values()) {
        const auto id = csmp::findTlv(toText(value.name()));
        if (!id)
            return fail(id);
        if (*id == csmp::tlv::signature || *id == csmp::tlv::signatureValidity || *id == csmp::tlv::sessionId)
            return fail(Text::tr("The service writes %1 itself.").arg(csmp::nameOf(*id)));
        if (value.value().size() > csmp::maxValueSize)
            return fail(Text::tr("A TLV has at most %1 bytes, so that it fits a datagram.").arg(csmp::maxValueSize));
        tlvs.emplace_back(*id, toBytes(asBytes(value.value())));
        order.tlvs.push_back(*id);
    }
    order.payloads = csmp::packTlvs(tlvs);
    return {};
}

Result<> planRequests(Order& order)
{
    using namespace csmp::tlv;
    const api::Command& command = order.command;
    switch (command.kind()) {
    case Kind::REFRESH:
        order.tlvs = {hardwareDesc, uptime,          interfaceMetrics, ipRoute,          rplMetrics,
                      wpanStatus,   reportSubscribe, groupInfo,        firmwareImageInfo};
        return {};
    case Kind::READ:
        for (const std::string& name : command.tlvs()) {
            const auto id = csmp::findTlv(toText(name));
            if (!id)
                return fail(id);
            order.tlvs.push_back(*id);
        }
        return {};
    case Kind::WRITE: return planWrite(order);
    case Kind::PING:
        if (command.count() > 20 || (!command.target().empty() && !IpAddress::parse(toText(command.target()))))
            return fail(Text::tr("A ping goes to an IP address, up to 20 times."));
        return {};
    case Kind::REBOOT:
        order.payloads = {csmp::TlvWriter().add(rebootRequest, Bytes{0x08, 0x00}).take()};
        return {}; // Flag 0: into the running image.
    case Kind::REDIRECT: {
        csmp::NMSRedirectRequest request;
        request.set_url(command.target());
        request.set_immediate(!command.later());
        order.payloads = {csmp::TlvWriter().add(request).take()};
        return checkUrl(command.target());
    }
    case Kind::TRACE:
    case Kind::CHECK:
    case Kind::PUSH: return {};
    default: return fail(Text::tr("The service does not know that command."));
    }
}

void addValue(api::JobResult& result, const csmp::TlvId& id, ByteView value, Now now)
{
    api::Tlv& tlv = *result.add_tlvs();
    tlv.set_tlv(id.wireType());
    tlv.set_name(csmp::nameOf(id).toStdString());
    tlv.set_value(std::string(asText(value)));
    tlv.set_received_ms(unixMillis(now.wall));
}

void finishReading(const DeviceJob& errand, api::JobResult result)
{
    QStringList missing;
    for (const csmp::TlvId& id : errand.order->tlvs) {
        if (std::ranges::count_if(result.tlvs(), [&](const api::Tlv& tlv) {
                return tlv.tlv() == id.wireType() && toText(tlv.name()) == csmp::nameOf(id);
            }) == 0)
            missing << csmp::nameOf(id);
    }
    const QString complaint = Text::tr("It gave no value for %1.").arg(missing.join(", "));
    if (result.tlvs().empty())
        errand.finish(fail(complaint));
    else if (errand.order->command.kind() == Kind::REFRESH)
        errand.succeed(Text::tr("Refreshed."));
    else
        errand.succeed(missing.isEmpty() ? Text::tr("Read.") : complaint, std::move(result));
}

void readAtOnce(const DeviceJob& errand, Now now)
{
    const auto done = [errand](const Result<fleet::TlvReader::Reading>& reading, Now then) {
        if (!reading) {
            errand.finish(fail(reading));
            return;
        }
        api::JobResult result;
        for (const fleet::TlvReader::Value& value : reading->values)
            addValue(result, value.id, value.bytes, then);
        finishReading(errand, std::move(result));
    };
    errand.access.reader.read(errand.eid, errand.order->tlvs, {}, done, now);
}

/// With `a=` or `r=`. A DescriptionRequest, not a GET, because only its answer names the session. Each request also
/// asks for the uptime, so that there always is an answer.
void askForLateAnswer(const DeviceJob& errand, std::size_t part, api::JobResult result, Now now)
{
    constexpr std::size_t tlvsInPart = 4;
    const Order& order = *errand.order;
    const bool writes = order.command.kind() == Kind::WRITE;
    if (part == (writes ? order.payloads.size() : (order.tlvs.size() + tlvsInPart - 1) / tlvsInPart)) {
        if (!order.command.answer_to().empty())
            errand.succeed(Text::tr("Sent. Its answer is to go to %1.").arg(toText(order.command.answer_to())));
        else if (writes)
            errand.succeed(Text::tr("Written."));
        else
            finishReading(errand, std::move(result));
        return;
    }
    std::vector<csmp::TlvId> asked;
    for (std::size_t i = part * tlvsInPart; !writes && i < std::min((part + 1) * tlvsInPart, order.tlvs.size()); ++i)
        asked.push_back(order.tlvs[i]);
    csmp::DescriptionRequest wanted;
    for (const csmp::TlvId& id : asked)
        wanted.add_tlvid(id.toString());
    if (std::ranges::count(asked, csmp::tlv::uptime) == 0)
        wanted.add_tlvid(csmp::tlv::uptime.toString());
    Bytes payload = writes ? order.payloads[part] : Bytes();
    append(payload, csmp::TlvWriter().add(wanted).bytes());

    const auto done = [errand, part, result, asked](const Result<coap::Message>& answer, Now then) mutable {
        if (!answer) {
            errand.finish(fail(answer));
            return;
        }
        for (const csmp::TlvView& tlv : csmp::splitTlvs(answer->payload).value_or(std::vector<csmp::TlvView>())) {
            if (std::ranges::count(asked, tlv.id) > 0)
                addValue(result, tlv.id, tlv.value, then);
        }
        errand.later(0s, [=](Now next) { askForLateAnswer(errand, part + 1, result, next); });
    };
    asked.push_back(csmp::tlv::uptime);
    const fleet::CsmpClient::Late late{Seconds(order.command.answer_within_s()), order.command.answer_to(), asked};
    if (const auto sent = errand.access.client.send({.eid = errand.eid,
                                                     .message = coap::request({}, coap::Code::Post, "c", payload),
                                                     .done = done,
                                                     .attempts = writes ? 1 : 3,
                                                     .late = late},
                                                    now);
        !sent)
        errand.finish(fail(sent));
}

void write(const DeviceJob& errand, const QString& success, Now now)
{
    // A request that acts, unlike one that sets a value, must not arrive twice.
    const Order& order = *errand.order;
    const bool acts =
        order.command.kind() == Kind::REBOOT || std::ranges::count(order.tlvs, csmp::tlv::rebootRequest) +
                                                        std::ranges::count(order.tlvs, csmp::tlv::loadRequest) >
                                                    0;
    const auto done = [errand, success, acts](const Result<coap::Message>& answer, Now) {
        if (!answer)
            errand.finish(fail(acts ? Text::tr("%1 It may have obeyed all the same.").arg(answer.error().message)
                                    : answer.error().message));
        else if (answer->code == coap::Code::NotFound)
            errand.finish(fail(Text::tr("It does not support this: 4.04 Not Found.")));
        else if (!coap::isSuccess(answer->code))
            errand.finish(fail(Text::tr("It answered %1.").arg(coap::codeText(answer->code))));
        else
            errand.succeed(success);
    };
    errand.access.client.postAll(errand.eid, order.payloads, acts ? 1 : 3, done, now);
}

} // namespace

Result<Order> Order::of(api::Command command)
{
    if (command.rate() == 0)
        command.set_rate(5);
    if (command.kind() == Kind::PING && command.count() == 0)
        command.set_count(3);
    Order order{std::move(command)};
    const api::Command& given = order.command;
    if (const auto planned = planRequests(order); !planned)
        return fail(planned);
    const bool movesTlvs = given.kind() <= Kind::WRITE;
    if (movesTlvs && (order.tlvs.empty() || order.tlvs.size() > fleet::TlvReader::maxTlvs))
        return fail(Text::tr("Give 1 to %1 TLVs at a time.").arg(fleet::TlvReader::maxTlvs));
    if (std::isnan(given.rate()) || given.rate() < 0.01 || given.rate() > 5000)
        return fail(Text::tr("The rate must be from 0.01 to 5,000 requests a second."));
    if (given.answer_within_s() > 3600 || (!movesTlvs && (given.has_answer_within_s() || !given.answer_to().empty())))
        return fail(Text::tr("Only reading and writing can have a late answer, within an hour at most."));
    return given.answer_to().empty() ? Result<Order>(order) : checkUrl(given.answer_to()).map([&] { return order; });
}

void DeviceJob::succeed(const QString& text, api::JobResult result) const
{
    result.set_text(text.toStdString());
    finish(result);
}

void begin(const DeviceJob& errand, Now now)
{
    const api::Command& command = errand.order->command;
    if (command.has_answer_within_s() || !command.answer_to().empty()) {
        askForLateAnswer(errand, 0, {}, now);
        return;
    }
    switch (command.kind()) {
    case Kind::WRITE: write(errand, Text::tr("Written."), now); break;
    case Kind::REBOOT: write(errand, Text::tr("It is rebooting."), now); break;
    case Kind::REDIRECT: write(errand, Text::tr("Redirected."), now); break;
    case Kind::PING: ping(errand, now); break;
    case Kind::CHECK: tryNextKey(errand, now); break;
    case Kind::TRACE: trace(errand, now); break;
    case Kind::PUSH:
        errand.access.reconciler.align(
            errand.eid,
            [errand](const Result<>& outcome, Now) {
                if (outcome)
                    errand.succeed(Text::tr("In sync."));
                else
                    errand.finish(fail(outcome));
            },
            now);
        break;
    default: readAtOnce(errand, now);
    }
}

} // namespace meshdeck::jobs
