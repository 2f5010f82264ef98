#include "app/service/modules/security/security.h"

#include "app/hsm/token_signer.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/events/event_log.h"

namespace meshdeck::service {
namespace {

void reviewSigningToken(CsmpEndpoint& csmp, events::EventLog& log, Now now)
{
    const std::string subject = "signing_token";
    std::vector<csmp::PrivateKey> keys{csmp.nms().signer().key()};
    if (const auto& next = csmp.nms().nextSigner())
        keys.push_back(next->key());
    std::erase_if(keys, std::not_fn(&csmp::PrivateKey::isInToken));
    csmp.tokenSigner().watch(std::move(keys));

    const std::optional<QString> problem = csmp.tokenSigner().problem();
    if (!problem) {
        log.clearIfOpen(api::Event::SERVICE, subject, {}, now);
        return;
    }
    api::Event alarm = events::eventOf(
        api::Event::SERVICE,
        Text::phrase("Registrations and commands are waiting for the signing key's token. %1").arg(*problem));
    alarm.set_severity(api::Event::CRITICAL);
    alarm.set_subject(subject);
    log.raiseUnlessOpen(std::move(alarm), now);
}

} // namespace

void addSigningTokenWatch(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log)
{
    if (!runtime.listens())
        return;
    runtime.worker().addStep([&csmp, &log, next = Uptime()](Now now, Batch&) mutable {
        if (now.running >= next) {
            next = now.running + 1s;
            reviewSigningToken(csmp, log, now);
        }
        return Deadline(next);
    });
}

} // namespace meshdeck::service
