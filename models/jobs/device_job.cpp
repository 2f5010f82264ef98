#include "models/jobs/device_job.h"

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

Result<> planWrite(CheckedCommand& checked)
{
    std::vector<std::pair<csmp::TlvId, Bytes>> tlvs;
    for (const api::Tlv& value : checked.command.values()) {
        const auto id = csmp::findTlv(toText(value.name()));
        if (!id)
            return fail(id);
        if (*id == csmp::tlv::signature || *id == csmp::tlv::signatureValidity || *id == csmp::tlv::sessionId)
            return fail(Text::tr("The service writes %1 itself.").arg(csmp::nameOf(*id)));
        if (value.value().size() > csmp::maxValueSize)
            return fail(Text::tr("A TLV has at most %1 bytes, so that it fits a datagram.").arg(csmp::maxValueSize));
        tlvs.emplace_back(*id, toBytes(asBytes(value.value())));
        checked.tlvs.push_back(*id);
    }
    checked.payloads = csmp::packTlvs(tlvs);
    return {};
}

Result<> planRequests(CheckedCommand& checked)
{
    using namespace csmp::tlv;
    const api::Command& command = checked.command;
    switch (command.kind()) {
    case Kind::REFRESH:
        checked.tlvs = {hardwareDesc, uptime,          interfaceMetrics, ipRoute,           rplMetrics,
                        wpanStatus,   reportSubscribe, groupInfo,        firmwareImageInfo, rplInstance};
        return {};
    case Kind::READ:
        for (const std::string& name : command.tlvs()) {
            const auto id = csmp::findTlv(toText(name));
            if (!id)
                return fail(id);
            checked.tlvs.push_back(*id);
        }
        return {};
    case Kind::WRITE: return planWrite(checked);
    case Kind::PING:
        if (command.count() > 20 || (!command.target().empty() && !IpAddress::parse(toText(command.target()))))
            return fail(Text::tr("A ping goes to an IP address, up to 20 times."));
        return {};
    case Kind::REBOOT:
        checked.payloads = {csmp::TlvWriter().add(rebootRequest, Bytes{0x08, 0x00}).take()};
        return {}; // Flag 0: into the running image.
    case Kind::REDIRECT: {
        csmp::NMSRedirectRequest request;
        request.set_url(command.target());
        request.set_immediate(!command.later());
        checked.payloads = {csmp::TlvWriter().add(request).take()};
        return checkUrl(command.target());
    }
    case Kind::TRACE:
    case Kind::CHECK:
    case Kind::INSTALL:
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

void finishReading(const DeviceJob& job, api::JobResult result)
{
    QStringList missing;
    for (const csmp::TlvId& id : job.checked->tlvs) {
        if (std::ranges::count_if(result.tlvs(), [&](const api::Tlv& tlv) {
                return tlv.tlv() == id.wireType() && toText(tlv.name()) == csmp::nameOf(id);
            }) == 0)
            missing << csmp::nameOf(id);
    }
    const QString complaint = Text::tr("It gave no value for %1.").arg(missing.join(", "));
    if (result.tlvs().empty())
        job.finish(fail(complaint));
    else if (job.checked->command.kind() == Kind::REFRESH)
        job.succeed(Text::tr("Refreshed."));
    else
        job.succeed(missing.isEmpty() ? Text::tr("Read.") : complaint, std::move(result));
}

void readAtOnce(const DeviceJob& job, Now now)
{
    const auto done = [job](const Result<fleet::TlvReader::Reading>& reading, Now then) {
        if (!reading) {
            job.finish(fail(reading));
            return;
        }
        api::JobResult result;
        for (const fleet::TlvReader::Value& value : reading->values)
            addValue(result, value.id, value.bytes, then);
        finishReading(job, std::move(result));
    };
    job.access.reader.read(job.eid, job.checked->tlvs, {}, job.sender, done, now);
}

/// With `a=` or `r=`. A DescriptionRequest, not a GET, because only its answer names the session. Each request also
/// asks for the uptime, so that there always is an answer.
void askForLateAnswer(const DeviceJob& job, std::size_t part, api::JobResult result, Now now)
{
    constexpr std::size_t tlvsInPart = 4;
    const CheckedCommand& checked = *job.checked;
    const bool writes = checked.command.kind() == Kind::WRITE;
    if (part == (writes ? checked.payloads.size() : (checked.tlvs.size() + tlvsInPart - 1) / tlvsInPart)) {
        if (!checked.command.answer_to().empty())
            job.succeed(Text::tr("Sent. Its answer is to go to %1.").arg(toText(checked.command.answer_to())));
        else if (writes)
            job.succeed(Text::tr("Written."));
        else
            finishReading(job, std::move(result));
        return;
    }
    std::vector<csmp::TlvId> asked;
    for (std::size_t i = part * tlvsInPart; !writes && i < std::min((part + 1) * tlvsInPart, checked.tlvs.size()); ++i)
        asked.push_back(checked.tlvs[i]);
    csmp::DescriptionRequest wanted;
    for (const csmp::TlvId& id : asked)
        wanted.add_tlvid(id.toString());
    if (std::ranges::count(asked, csmp::tlv::uptime) == 0)
        wanted.add_tlvid(csmp::tlv::uptime.toString());
    Bytes payload = writes ? checked.payloads[part] : Bytes();
    append(payload, csmp::TlvWriter().add(wanted).bytes());

    const auto done = [job, part, result, asked](const Result<coap::Message>& answer, Now then) mutable {
        if (!answer) {
            job.finish(fail(answer));
            return;
        }
        for (const csmp::TlvView& tlv : csmp::splitTlvs(answer->payload).value_or(std::vector<csmp::TlvView>())) {
            if (std::ranges::count(asked, tlv.id) > 0)
                addValue(result, tlv.id, tlv.value, then);
        }
        job.later(0s, [=](Now next) { askForLateAnswer(job, part + 1, result, next); });
    };
    asked.push_back(csmp::tlv::uptime);
    const fleet::CsmpClient::Late late{Seconds(checked.command.answer_within_s()), checked.command.answer_to(), asked};
    if (const auto sent = job.access.client.send({.eid = job.eid,
                                                  .message = coap::request({}, coap::Code::Post, "c", payload),
                                                  .done = done,
                                                  .attempts = writes ? 1 : 3,
                                                  .late = late,
                                                  .sender = job.sender},
                                                 now);
        !sent)
        job.finish(fail(sent));
}

void write(const DeviceJob& job, const QString& success, Now now)
{
    const CheckedCommand& checked = *job.checked;
    const bool acts = checked.acts();
    const auto done = [job, success, acts](const Result<coap::Message>& answer, Now) {
        if (!answer)
            job.finish(acts ? fail(Text::tr("%1 It may have obeyed all the same.").arg(answer.error().message))
                            : fail(answer));
        else if (answer->code == coap::Code::NotFound)
            job.finish(fail(Text::tr("It does not support this: 4.04 Not Found.")));
        else if (!coap::isSuccess(answer->code))
            job.finish(fail(Text::tr("It answered %1.").arg(coap::codeText(answer->code))));
        else
            job.succeed(success);
    };
    job.access.client.postAll(job.eid, checked.payloads, acts ? 1 : 3, job.sender, done, now);
}

} // namespace

Result<CheckedCommand> CheckedCommand::of(api::Command command)
{
    command.set_finds_pace(command.rate() == 0);
    if (command.finds_pace())
        command.set_rate(5);
    if (command.kind() == Kind::PING && command.count() == 0)
        command.set_count(3);
    CheckedCommand checked{std::move(command)};
    const api::Command& given = checked.command;
    if (const auto planned = planRequests(checked); !planned)
        return fail(planned);
    const bool movesTlvs = given.kind() <= Kind::WRITE;
    if (movesTlvs && (checked.tlvs.empty() || checked.tlvs.size() > fleet::TlvReader::maxTlvs))
        return fail(Text::tr("Give 1 to %1 TLVs at a time.").arg(fleet::TlvReader::maxTlvs));
    if (std::isnan(given.rate()) || given.rate() < 0.01 || given.rate() > 5000)
        return fail(Text::tr("The rate must be from 0.01 to 5,000 requests a second."));
    if (Seconds(given.wait_s()) > 30 * 24h)
        return fail(Text::tr("A command waits for at most 30 days."));
    if (given.answer_within_s() > 3600 || (!movesTlvs && (given.has_answer_within_s() || !given.answer_to().empty())))
        return fail(Text::tr("Only reading and writing can have a late answer, within an hour at most."));
    return given.answer_to().empty() ? Result<CheckedCommand>(checked)
                                     : checkUrl(given.answer_to()).map([&] { return checked; });
}

bool CheckedCommand::acts() const
{
    const auto isAction = [](const csmp::TlvId& id) {
        return id == csmp::tlv::rebootRequest || id == csmp::tlv::loadRequest;
    };
    return command.kind() == Kind::REBOOT || (command.kind() == Kind::WRITE && std::ranges::any_of(tlvs, isAction));
}

double CheckedCommand::airtime() const
{
    const std::size_t queries = (tlvs.size() + fleet::TlvReader::maxTlvsInQuery - 1) / fleet::TlvReader::maxTlvsInQuery;
    const std::size_t requests = std::max({std::size_t{1}, queries, payloads.size(), std::size_t{command.count()}});
    constexpr std::size_t stepsOfInstall = 3; // It reads, writes and tries the key.
    return fleet::exchangeCost * static_cast<double>(command.kind() == Kind::INSTALL ? stepsOfInstall : requests);
}

void DeviceJob::succeed(const QString& text, api::JobResult result) const
{
    result.set_text(text.toStdString());
    finish(result);
}

void begin(const DeviceJob& job, Now now)
{
    const api::Command& command = job.checked->command;
    if (command.has_answer_within_s() || !command.answer_to().empty()) {
        askForLateAnswer(job, 0, {}, now);
        return;
    }
    switch (command.kind()) {
    case Kind::WRITE: write(job, Text::tr("Written."), now); break;
    case Kind::REBOOT: write(job, Text::tr("It is rebooting."), now); break;
    case Kind::REDIRECT: write(job, Text::tr("Redirected."), now); break;
    case Kind::PING: ping(job, now); break;
    case Kind::CHECK: tryNextKey(job, now); break;
    case Kind::INSTALL: installNextKey(job, now); break;
    case Kind::TRACE: trace(job, now); break;
    case Kind::PUSH:
        job.access.reconciler.align(
            job.eid, job.sender,
            [job](const Result<>& outcome, Now) {
                if (outcome)
                    job.succeed(Text::tr("In sync."));
                else
                    job.finish(fail(outcome));
            },
            now);
        break;
    default: readAtOnce(job, now);
    }
}

} // namespace meshdeck::jobs
