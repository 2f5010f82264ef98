#include "models/jobs/device_job.h"
#include "models/protocol/csmp/certificates.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::jobs {
namespace {

/// With the settings that it has, since a device may take absent ones for false, and stop checking signatures.
void writeCertificate(const DeviceJob& job, csmp::SignatureSettings settings, Now now)
{
    if (const Result<> possible = checkKeysFor(api::Command::INSTALL, job.access.signers); !possible) {
        job.finish(fail(possible));
        return;
    }
    settings.set_cert(std::string(asText(job.access.signers.next->key().certificate())));
    // If only its answer is lost, the device holds the new key and refuses the repeat. So the trial decides.
    const auto done = [job](const Result<coap::Message>& answer, Now) {
        if (answer && !coap::isSuccess(answer->code) && answer->code != coap::Code::Unauthorized)
            job.finish(fail(Text::tr("It answered %1.").arg(coap::codeText(answer->code))));
        else
            job.later(0s, [job](Now next) { tryNextKey(job, next); });
    };
    job.access.client.postAll(job.eid, {csmp::TlvWriter().add(settings).take()}, 3, job.sender, done, now);
}

} // namespace

Result<> checkKeysFor(api::Command::Kind kind, const fleet::Signers& signers)
{
    if (kind != api::Command::CHECK && kind != api::Command::INSTALL)
        return {};
    if (!signers.next)
        return fail(ErrorCode::Conflict, Text::tr("There is no next key. Prepare one first."));
    const std::size_t size = signers.next->key().certificate().size();
    if (kind == api::Command::INSTALL && size == 0)
        return fail(ErrorCode::Conflict,
                    Text::tr("The next key has no certificate. Make one with: key export --next --format x509"));
    if (kind == api::Command::INSTALL && size > csmp::maxCertificateOfDevice)
        return fail(ErrorCode::Limit, Text::tr("The next key's certificate has %1 bytes, and a device takes %2.")
                                          .arg(size)
                                          .arg(csmp::maxCertificateOfDevice));
    return {};
}

void installNextKey(const DeviceJob& job, Now now)
{
    const fleet::DeviceProfile& profile = job.access.fleet.profileOf(*job.access.fleet.find(job.eid));
    if (!profile.takesCertificate) {
        job.finish(fail(Text::tr("Nothing was sent: its profile “%1” takes no certificate.").arg(profile.name)));
        return;
    }
    const auto done = [job](const Result<fleet::TlvReader::Reading>& reading, Now) {
        csmp::SignatureSettings settings;
        if (!reading)
            job.finish(fail(reading));
        else if (reading->values.empty() ||
                 !settings.ParseFromString(std::string(asText(reading->values.front().bytes))))
            job.finish(fail(Text::tr("It gave no value for %1.").arg("SignatureSettings")));
        else
            job.later(0s, [job, settings](Now next) { writeCertificate(job, settings, next); });
    };
    job.access.reader.read(job.eid, std::array{csmp::tlv::signatureSettings}, {}, job.sender, done, now);
}

} // namespace meshdeck::jobs
