#include "app/service/access.h"
#include "models/api/client.h"
#include "models/api/devices.pb.h"
#include "models/api/frame.pb.h"
#include "models/api/inventory.pb.h"
#include "models/base/eui64.h"
#include "tests/support/api_calls.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

#include <QSignalSpy>

namespace meshdeck::test {

class ApiTest : public QObject {
    Q_OBJECT

    static api::AddDevices adding(std::uint64_t count)
    {
        api::AddDevices request;
        for (std::uint64_t eid = 1; eid <= count; ++eid)
            request.add_devices()->set_eid(Eui64{eid}.toStdString());
        return request;
    }

private Q_SLOTS:
    void tellsTheKindOfAnError()
    {
        CliFixture cli;
        cli.serve();
        api::Client client;
        client.attach(service::attachOrStart({cli.data}).value().connect());

        api::GetDevice unknown;
        unknown.set_eid("nonsense");
        QCOMPARE(codeOf(callAndWait(client, unknown)), ErrorCode::Invalid);
        unknown.set_eid("0000000000000001");
        QCOMPARE(codeOf(callAndWait(client, unknown)), ErrorCode::NotFound);

        VERIFY_OK(callAndWait(client, adding(1)));
        QCOMPARE(codeOf(callAndWait(client, adding(1))), ErrorCode::Conflict);

        api::ListDevices tooMany;
        tooMany.set_limit(50'001);
        QCOMPARE(codeOf(callAndWait(client, tooMany)), ErrorCode::Limit);

        api::RemoveGroup removal;
        removal.set_name("nowhere");
        QCOMPARE(codeOf(callAndWait(client, removal)), ErrorCode::NotFound);
        removal.set_name("default");
        QCOMPARE(codeOf(callAndWait(client, removal)), ErrorCode::Conflict);

        cli.killService();
        QCOMPARE(codeOf(callAndWait(client, unknown)), ErrorCode::Unavailable);
    }

    void beginsNoChangeAfterItsDeadline()
    {
        CliFixture cli;
        cli.serve();
        const auto channel = service::attachOrStart({cli.data}).value().connect();
        QSignalSpy received(channel.get(), &api::Channel::received);

        // Merely reading so many takes longer than the timeout.
        const api::AddDevices request = adding(200'000);
        api::Frame frame;
        frame.set_id(1);
        frame.set_method(request.GetTypeName());
        frame.set_body(request.SerializeAsString());
        frame.set_timeout_ms(1);
        channel->send(QByteArray::fromStdString(frame.SerializeAsString()));
        do {
            QVERIFY(!received.empty() || received.wait(60'000));
            QVERIFY(frame.ParseFromString(received.takeFirst()[0].toByteArray().toStdString()));
        } while (frame.id() != 1);

        QCOMPARE(frame.error_code(), api::Frame::UNAVAILABLE);
        QCOMPARE(cli.devices().size(), 0);
    }

    void givesUpOnAServiceThatNeverAnswers()
    {
        auto [near, silent] = api::makeChannelPair();
        api::Client client;
        client.attach(std::move(near));
        const auto reply = callAndWait(client, api::GetCensus(), 10ms);
        QCOMPARE(codeOf(reply), ErrorCode::Unavailable);
        VERIFY_CONTAINS(errorOf(reply), "has not answered");
    }
};

MESHDECK_TEST(ApiTest)

} // namespace meshdeck::test

#include "api_test.moc"
