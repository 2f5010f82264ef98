#include "models/base/listing.h"
#include "models/jobs/device_job.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::jobs {
namespace {

Result<> markAsHolder(fleet::Fleet& fleet, const fleet::Device& device, bool holds)
{
    if (fleet::Signers::isMarked(device) == holds)
        return {};
    QStringList labels = device.labels();
    labels.removeIf(
        [](const QString& label) { return label.compare(fleet::Signers::nextKeyLabel, Qt::CaseInsensitive) == 0; });
    if (holds)
        labels << fleet::Signers::nextKeyLabel;
    return checkListing(device.eid, {}, labels).map([&] {
        fleet::Fleet::rename(fleet.edit(device), device.name(), labels);
    });
}

} // namespace

/// It gives the device the session that it has: that changes nothing, and is only taken with a good signature.
void tryNextKey(const DeviceJob& job, Now now)
{
    const auto nextPoint = [&access = job.access] {
        return access.signers.next ? access.signers.next->publicKey().point() : Bytes();
    };
    const auto done = [job, nextPoint, tried = nextPoint()](const Result<coap::Message>& answer, Now) {
        const fleet::Device* device = job.access.fleet.find(job.eid);
        if (!answer) {
            job.finish(fail(answer));
        } else if (!device || tried.empty() || tried != nextPoint()) {
            job.finish(fail(ErrorCode::Conflict, Text::tr("The next key has been dropped or put to use meanwhile.")));
        } else if (!coap::isSuccess(answer->code) && answer->code != coap::Code::Unauthorized) {
            job.finish(fail(Text::tr("It answered %1.").arg(coap::codeText(answer->code))));
        } else if (const auto marked = markAsHolder(job.access.fleet, *device, coap::isSuccess(answer->code));
                   !marked) {
            job.finish(fail(marked));
        } else if (coap::isSuccess(answer->code)) {
            job.succeed(Text::tr("It holds the next key."));
        } else {
            job.finish(fail(Text::tr("It rejects the next key, or its clock is off.")));
        }
    };
    const fleet::Device* asked = job.access.fleet.find(job.eid);
    csmp::SessionID session;
    session.set_id(asked ? fleet::sessionIdOf(*asked) : std::string()); // Without the device, sending fails.
    const coap::Message message = coap::request({}, coap::Code::Post, "c", csmp::TlvWriter().add(session).take());
    if (const auto sent = job.access.client.send(
            {.eid = job.eid, .message = message, .done = done, .triesNextKey = true, .sender = job.sender}, now);
        !sent)
        job.finish(fail(sent));
}

} // namespace meshdeck::jobs
