#include "models/base/listing.h"
#include "models/jobs/errands.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::jobs {
namespace {

Result<> markAsHolder(fleet::Fleet& fleet, const fleet::Device& device, bool holds)
{
    if (fleet::Signers::isMarked(device) == holds)
        return {};
    QStringList labels = device.labels;
    labels.removeIf(
        [](const QString& label) { return label.compare(fleet::Signers::nextKeyLabel, Qt::CaseInsensitive) == 0; });
    if (holds)
        labels << fleet::Signers::nextKeyLabel;
    return checkListing(device.eid, {}, labels).map([&] { fleet.edit(device.eid).labels = labels; });
}

} // namespace

/// It gives the device the session that it has: that changes nothing, and is only taken with a good signature.
void tryNextKey(const DeviceJob& errand, Now now)
{
    const auto nextPoint = [&access = errand.access] {
        return access.signers.next ? access.signers.next->publicKey().point() : Bytes();
    };
    const auto done = [errand, nextPoint, tried = nextPoint()](const Result<coap::Message>& answer, Now) {
        const fleet::Device* device = errand.access.fleet.find(errand.eid);
        if (!answer) {
            errand.finish(fail(answer));
        } else if (!device || tried.empty() || tried != nextPoint()) {
            errand.finish(
                fail(ErrorCode::Conflict, Text::tr("The next key has been dropped or put to use meanwhile.")));
        } else if (!coap::isSuccess(answer->code) && answer->code != coap::Code::Unauthorized) {
            errand.finish(fail(Text::tr("It answered %1.").arg(coap::codeText(answer->code))));
        } else if (const auto marked = markAsHolder(errand.access.fleet, *device, coap::isSuccess(answer->code));
                   !marked) {
            errand.finish(fail(marked));
        } else if (coap::isSuccess(answer->code)) {
            errand.succeed(Text::tr("It holds the next key."));
        } else {
            errand.finish(fail(Text::tr("It rejects the next key, or its clock is off.")));
        }
    };
    csmp::SessionID session;
    session.set_id(fleet::sessionIdOf(*errand.access.fleet.find(errand.eid)));
    const coap::Message message = coap::request({}, coap::Code::Post, "c", csmp::TlvWriter().add(session).take());
    if (const auto sent =
            errand.access.client.send({.eid = errand.eid, .message = message, .done = done, .triesNextKey = true}, now);
        !sent)
        errand.finish(fail(sent));
}

} // namespace meshdeck::jobs
