#include "tests/support/datagrams.h"

#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::test {

Bytes hex(std::string_view digits)
{
    return fromHex(QString::fromLatin1(digits.data(), std::ssize(digits)).remove(' ').toStdString()).value();
}

Bytes post(coap::Type type, std::string_view path, const Bytes& payload, std::uint16_t id)
{
    coap::Message message = coap::request(type, coap::Code::Post, path, payload);
    message.id = id;
    return message.encode();
}

QList<std::uint32_t> typesIn(ByteView payload)
{
    QList<std::uint32_t> types;
    for (const csmp::TlvView& tlv : csmp::splitTlvs(payload).value_or(std::vector<csmp::TlvView>()))
        types << tlv.id.wireType();
    return types;
}

Bytes ScriptedDevice::registration(const Bytes& extra)
{
    csmp::DeviceID id;
    id.set_type(1);
    id.set_id(eid.toStdString());
    csmp::CurrentTime time;
    time.set_posix(clock);
    csmp::HardwareDesc hardware;
    hardware.set_entphysicalmodelname(model);
    hardware.set_entphysicalfirmwarerev(firmware);
    Bytes payload = csmp::TlvWriter().add(id).add(time).add(hardware).take();
    append(payload, extra);
    return post(coap::Type::Confirmable, "r", payload, messageId++);
}

Bytes ScriptedDevice::report(const Bytes& tlvs)
{
    csmp::SessionID id;
    id.set_id(session);
    csmp::CurrentTime time;
    time.set_posix(clock);
    Bytes payload = csmp::TlvWriter().add(id).add(time).take();
    append(payload, tlvs);
    return post(coap::Type::NonConfirmable, "c", payload, messageId++);
}

void ScriptedDevice::accept(const coap::Message& answer)
{
    if (const auto id = csmp::readLast<csmp::SessionID>(csmp::splitTlvs(answer.payload).value(), csmp::tlv::sessionId))
        session = id->id();
}

} // namespace meshdeck::test
