#include "models/api/devices.pb.h"
#include "models/api/frame.pb.h"
#include "models/api/router.h"
#include "models/api/service.pb.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class RouterTest : public QObject {
    Q_OBJECT

    /// A client that sends as much as it is allowed to, and reads only when it is told to.
    struct Pipeline final : api::Channel {
        Pipeline(api::Router& router, const QString& name)
        {
            user = name;
            router.serve(this);
        }

        void ask(const google::protobuf::Message& request, int times = 1)
        {
            api::Frame frame;
            frame.set_id(1);
            frame.set_method(request.GetTypeName());
            frame.set_body(request.SerializeAsString());
            held.insert(held.end(), static_cast<std::size_t>(times),
                        QByteArray::fromStdString(frame.SerializeAsString()));
            readMore();
            QTest::qWait(10);
        }
        void readMore() override
        {
            while (!held.empty() && admits(held.front().size())) {
                const QByteArray frame = held.front();
                held.pop_front();
                Q_EMIT received(frame);
            }
        }
        void send(const QByteArray& frame) override
        {
            ++replies;
            unread += frame.size();
        }
        [[nodiscard]] qint64 unsentBytes() const override { return unread; }

        std::deque<QByteArray> held;
        int replies = 0;
        qint64 unread = 0;
    };

    /// Each reply to ListDevices has 6 MB.
    static void addHandlers(api::Router& router)
    {
        router.execute = [&router](std::function<void()> handler) { router.post(std::move(handler)); };
        router.answer<api::ListDevices>(api::Token::VIEWER, [](const auto&) {
            api::ListDevices::Reply reply;
            reply.add_devices()->set_name(std::string(6'000'000, 'x'));
            return reply;
        });
        router.handle<api::GetStatus>(
            api::Token::VIEWER, [](const auto&, const auto&, const auto& respond) { respond({}); },
            api::Router::Cost::Trivial);
    }

private Q_SLOTS:
    void takesNoMoreFromAClientThatDoesNotRead()
    {
        api::Router router;
        addHandlers(router);
        auto* client = new Pipeline(router, "viewer");
        client->ask(api::ListDevices(), 500);
        QTRY_COMPARE(client->replies, 1);
        QCOMPARE(std::ssize(client->held), 500 - 1 - api::Router::maxRequestsOfClient);

        client->unread = 0;
        Q_EMIT client->drained();
        QTRY_COMPARE(client->replies, 2);
    }

    void boundsTheUnreadRepliesOfAUserAndStillTellsTheStatus()
    {
        api::Router router;
        addHandlers(router);
        std::vector<Pipeline*> clients;
        for (int connection = 0; connection < 10; ++connection)
            clients.emplace_back(new Pipeline(router, "viewer"))->ask(api::ListDevices(), 5);
        auto* other = new Pipeline(router, "operator");
        other->ask(api::ListDevices());
        QTRY_COMPARE(other->replies, 1);
        QCOMPARE(std::ranges::count(clients, 1, &Pipeline::replies), 3);

        auto* same = new Pipeline(router, "viewer");
        same->ask(api::GetStatus());
        QTRY_COMPARE(same->replies, 1);
    }

    void readsOneLargeRequestOfAUserAtATime()
    {
        api::Router router;
        const auto* first = new Pipeline(router, "viewer");
        const auto* second = new Pipeline(router, "viewer");
        QVERIFY(first->admits(12 << 20));
        QVERIFY(!second->admits(12 << 20));
        QVERIFY(second->admits(100));
        QVERIFY((new Pipeline(router, "operator"))->admits(60 << 20));
    }

    void givesTheTurnToTheUserWhoHasHadLeastTime()
    {
        api::RequestQueue queue;
        for (int request = 0; request < 10; ++request) {
            for (const std::uint64_t client : {1U, 2U, 3U})
                queue.add({{client == 3 ? "light" : "heavy", client}});
        }
        QString order;
        for (int turn = 0; turn < 12; ++turn) {
            const api::RequestQueue::Ticket ticket = queue.takeNext([](const auto&) { return true; }).value().ticket;
            queue.charge(ticket.user, ticket.user == "heavy" ? 30ms : 10ms);
            queue.noteAnswered(ticket);
            order += QString::number(ticket.client);
        }
        QCOMPARE(order, "133323331333");
    }
};

MESHDECK_TEST(RouterTest)

} // namespace meshdeck::test

#include "router_test.moc"
