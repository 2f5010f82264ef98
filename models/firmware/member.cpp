#include "models/firmware/member.h"

#include "models/protocol/coap/message.h"

namespace meshdeck::firmware {

static_assert(static_cast<int>(Stage::Skipped) == api::RolloutDevice::SKIPPED &&
              api::RolloutDevice::Stage_ARRAYSIZE == stageCount);

namespace {

QString responseText(std::uint32_t code)
{
    switch (code) {
    case 1: return Text::tr("its hardware is incompatible");
    case 2: return Text::tr("the image is incomplete");
    case 3: return Text::tr("it does not know the image");
    case 4: return Text::tr("the file is too big");
    case 5: return Text::tr("the image's signature failed");
    case 6: return Text::tr("it calls the request invalid");
    case 7: return Text::tr("it cannot take this block size");
    case 8: return Text::tr("it is waiting to reboot");
    case 10: return Text::tr("it has no storage for it");
    default: return Text::tr("response code %1").arg(code);
    }
}

} // namespace

QString reasonText(const MemberRecord& member)
{
    const auto answer = static_cast<coap::Code>(member.code);
    switch (member.reason) {
    case Reason::None:
        if (member.isCutOff())
            return Text::tr("A relay in front of it is silent, so it is waited for.");
        if (member.stage == Stage::Activating && member.loadRevoked)
            return Text::tr("It has not yet confirmed that its load is cancelled.");
        return member.unreachable() ? Text::tr("It is down or does not answer, and is waited for.") : QString();
    case Reason::Down: return Text::tr("It was down for the whole wait.");
    case Reason::Unreachable: return Text::tr("It answered no request. Check the route to it and the device port.");
    case Reason::Removed: return Text::tr("It was retired, or removed from the inventory.");
    case Reason::Aborted: return Text::tr("The rollout was aborted first.");
    case Reason::WrongHardware: return Text::tr("The image is for other hardware.");
    case Reason::RequestRejected:
        return (answer == coap::Code::Unauthorized || answer == coap::Code::Forbidden
                    ? Text::tr("It answered %1. Check its public key and its clock.")
                    : Text::tr("It answered %1."))
            .arg(coap::codeText(answer));
    case Reason::TransferRefused: return Text::tr("It refused the transfer: %1.").arg(responseText(member.code));
    case Reason::TransferIgnored:
        return Text::tr("It did not take the transfer, and gave no reason. The image may be too big, have too many "
                        "blocks, or another load may be pending.");
    case Reason::NoProgress: return Text::tr("It answers, but takes no more blocks. Try smaller ones.");
    case Reason::ImageAbsent: return Text::tr("It no longer holds the image, and the library lacks the file.");
    case Reason::LoadRefused: return Text::tr("It refused to load: %1.").arg(responseText(member.code));
    case Reason::DidNotComeBack: return Text::tr("It did not come back in time after its load time.");
    case Reason::CameBackOld: return Text::tr("It restarted, but runs another image.");
    case Reason::DidNotRestart: return Text::tr("It was told to load, but did not restart.");
    case Reason::WentDown: return Text::tr("It ran the new image, but went down during the soak.");
    case Reason::KeptRestarting: return Text::tr("It ran the new image, but kept restarting during the soak.");
    case Reason::CutOff:
        return Text::tr("It was told to load, and a relay in front of it was silent for the whole wait.");
    case Reason::NoBackup: return Text::tr("It refused to keep a backup.");
    }
    return {};
}

} // namespace meshdeck::firmware
