#include "models/protocol/coap/block.h"
#include "tests/support/directory_fixture.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class DirectoryTest : public QObject {
    Q_OBJECT

    using Code = coap::Code;
    using Option = coap::OptionNumber;

    static constexpr const char* node1 = "</sensors/temp>;rt=temperature-c;if=sensor,\n<http://www.example.com/sensors/"
                                         "temp>;anchor=\"/sensors/temp\";rel=describedby";

    static QString locationIn(const coap::Message& response)
    {
        QString path;
        for (const std::string_view part : response.values(Option::LocationPath))
            path += '/' + toText(std::string(part));
        return path;
    }

    static std::vector<coap::Option> etagOf(const coap::Message& response)
    {
        return {{Option::ETag, bytesOfText(response.values(Option::ETag).at(0))}};
    }

private Q_SLOTS:
    void isDiscovered()
    {
        DirectoryFixture fixture;
        QCOMPARE(payloadOf(fixture.ask(1, "GET /.well-known/core?rt=core.rd*")),
                 "</rd>;rt=\"core.rd\";ct=40,</rd-lookup/ep>;rt=\"core.rd-lookup-ep\";ct=40;obs,</rd-lookup/"
                 "res>;rt=\"core.rd-lookup-res\";ct=40;obs");
    }

    void registersUpdatesReadsAndRemovesAsInTheRfc()
    {
        DirectoryFixture fixture;
        const coap::Message created =
            fixture.ask(1, "POST /rd?ep=endpoint1&lt=500&base=coap://local-proxy-old.example.com", node1);
        QCOMPARE(created.code, Code::Created);
        const QString location = locationIn(created);
        QCOMPARE(payloadOf(fixture.ask(1, "GET /rd-lookup/res?ep=endpoint1")),
                 "<coap://local-proxy-old.example.com/sensors/temp>;rt=temperature-c;if=sensor;provenance=\"/rd/1\","
                 "<http://www.example.com/sensors/temp>;anchor=\"coap://local-proxy-old.example.com/sensors/"
                 "temp\";rel=describedby;provenance=\"/rd/1\"");
        QCOMPARE(fixture.ask(1, "POST " + location + "?base=coaps://new.example.com&et=a&et=b").code, Code::Changed);
        QCOMPARE(fixture.lookUp(1, "res?rel=describedby", "anchor"), "coaps://new.example.com/sensors/temp");
        QCOMPARE(fixture.ask(1, "POST " + location + "?et=c").code, Code::Changed);
        fixture.pass(3s);
        QCOMPARE(
            payloadOf(fixture.ask(1, "GET /rd-lookup/ep")),
            "</rd/1>;ep=\"endpoint1\";base=\"coaps://new.example.com\";et=\"c\";rt=\"core.rd-ep\";lt=500;lt-age=3");
        QCOMPARE(payloadOf(fixture.ask(1, "GET " + location)), node1);

        QCOMPARE(locationIn(fixture.ask(1, "POST /rd?ep=endpoint1", "<a/../b>")), location);
        QCOMPARE(fixture.lookUp(1, "res"), "coap://[2001:db8::1]/b");
        fixture.client.address.port = 61616;
        fixture.ask(1, "POST " + location);
        QCOMPARE(fixture.lookUp(1, "res"), "coap://[2001:db8::1]:61616/b");
        QCOMPARE(fixture.ask(1, "DELETE " + location).code, Code::Deleted);
        QCOMPARE(fixture.ask(1, "POST " + location).code, Code::NotFound);
        QCOMPARE(fixture.lookUp(1, "ep"), "");
    }

    void registersSimply()
    {
        DirectoryFixture fixture;
        int fetches = 0;
        fixture.device = [&](const coap::Message& request) {
            fetches +=
                coap::pathOf(request) == "/.well-known/core" && request.unsignedValue(Option::Accept) == 40U ? 1 : 0;
            return request.response(Code::Content, bytesOfText("</sen/temp>"));
        };
        for (int round = 0; round < 2; ++round)
            QCOMPARE(fixture.ask(1, "POST /.well-known/rd?lt=6&ep=node1").code, Code::Changed);
        QCOMPARE(fetches, 1);
        QCOMPARE(fixture.lookUp(1, "res"), "coap://[2001:db8::1]/sen/temp");
        QCOMPARE(fixture.ask(1, "POST /.well-known/rd?ep=node1&base=coap://a").code, Code::BadRequest);
        fixture.pass(7s);
        QCOMPARE(fixture[1].directory->store().countFrom(0), 0);
    }

    void filtersAcrossBothKindsAndPages()
    {
        DirectoryFixture fixture;
        const std::string sensors =
            "</sensors>;ct=40;title=\"Sensor Index\",</sensors/temp>;rt=temperature-c;if=\"x "
            "sensor\",</sensors/light>;rt=light-lux;if=sensor,</t>;anchor=\"/sensors/temp\";rel=alternate";
        for (const QString name : {"sensor1", "sensor2"})
            fixture.ask(1,
                        QString("POST /rd?ep=%1&base=coap://%1.example.com&et=tag:example.com,2020:platform&d=floor-%2")
                            .arg(name, name.right(1)),
                        sensors);
        fixture.ask(1, "POST /rd?ep=lights&et=core.rd-group&base=coap://[ff35:30:2001:db8:f1::8000:1]",
                    "</light>;rt=light,</color-temperature>;u=K");
        for (const auto& [query, targets] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"res?et=core.rd-group",
                  "coap://[ff35:30:2001:db8:f1::8000:1]/light coap://[ff35:30:2001:db8:f1::8000:1]/color-temperature"},
                 {"res?rt=light*&d=floor-2", "coap://sensor2.example.com/sensors/light"},
                 {"res?rt=light-lux&title=Sensor*", ""},
                 {"ep?rt=light-lux&title=Sensor*", "/rd/1 /rd/2"},
                 {"res?if=sensor&count=3&page=1", "coap://sensor2.example.com/sensors/light"},
                 {"res?anchor=coap://sensor1.example.com/sensors/temp", "coap://sensor1.example.com/t"},
                 {"ep?href=coap://sensor2.example.com/t", "/rd/2"},
                 {"res?href=/rd/3&u=K", "coap://[ff35:30:2001:db8:f1::8000:1]/color-temperature"},
                 {"ep?href=coap://10.0.0.1/rd/3", "/rd/3"},
                 {"ep?d=*", "/rd/1 /rd/2"},
                 {"ep?count=0", ""},
                 {"ep?ep=sensor", ""},
                 {"ep?page=1", "4.00 Bad Request (page needs count.)"}})
            QCOMPARE(fixture.lookUp(1, query), targets);
    }

    void theIndexFindsWhatAScanFinds()
    {
        DirectoryFixture fixture;
        simulation::Rng rng(5);
        const auto word = [&] { return QString("ab").repeated(rng.between(0, 1)) + QChar('a' + rng.between(0, 2)); };
        for (int step = 0; step < 300; ++step) {
            if (rng.chance(0.2))
                fixture.ask(1, QString("DELETE /rd/%1").arg(rng.between(1, 60)));
            else
                fixture.ask(1, QString("POST /rd?ep=n%1&et=%2").arg(rng.between(1, 40)).arg(word()),
                            QString("</x>;rt=\"%1 %2\",</y>;if=%3").arg(word(), word(), word()).toStdString());
            const std::vector<std::string> filters{
                (QStringList{"rt=", "if=", "et="}[rng.between(0, 2)] + word() + (rng.chance(0.4) ? "*" : ""))
                    .toStdString(),
                ("rt=" + word()).toStdString()};
            const auto query = directory::LookupQuery::parse(static_cast<directory::LookupQuery::Kind>(step % 2),
                                                             {filters.begin(), filters.end()})
                                   .value();
            const auto matches = [&](const directory::LookupQuery& searched) {
                std::vector<coap::Link> links;
                fixture[1].directory->store().visit(searched, [&](const directory::Registration& entry) {
                    std::ranges::move(query.matchesIn(entry), std::back_inserter(links));
                    return true;
                });
                return links;
            };
            QVERIFY(matches(query) == matches({}));
        }
    }

    void expiresButCanStillBeRenewed()
    {
        DirectoryFixture fixture;
        fixture.ask(1, "POST /rd?ep=a&lt=5", "</a>");
        QCOMPARE(fixture.ask(1, "GET /rd-lookup/res").unsignedValue(Option::MaxAge), 4U);
        fixture.pass(5s);
        QCOMPARE(fixture.lookUp(1, "res"), "");
        QCOMPARE(fixture.ask(1, "POST /rd/1").code, Code::Changed);
        QCOMPARE(fixture.lookUp(1, "ep", "lt"), "5");
    }

    void notifiesOnlyOfWhatMatches()
    {
        DirectoryFixture fixture;
        QVERIFY(fixture.ask(1, "GET /rd-lookup/res?rt=light", {}, {{Option::Observe}}).has(Option::Observe));
        const auto notified = [&](const QString& line, const std::string& body) {
            fixture.ask(1, line, body);
            fixture.pass(1s);
            std::erase_if(fixture.inbox, [](const coap::Message& message) { return !message.has(Option::Observe); });
            return fixture.inbox.empty() ? "nothing" : payloadOf(fixture.inbox.back());
        };
        QCOMPARE(notified("POST /rd?ep=a", "</t>;rt=temp"), "nothing");
        QCOMPARE(notified("POST /rd?ep=b", "</west>;rt=light"),
                 "<coap://[2001:db8::1]/west>;rt=light;provenance=\"/rd/2\"");
        QCOMPARE(notified("POST /rd/2", ""), "nothing");
        QCOMPARE(notified("DELETE /rd/2", ""), "");
    }

    void validatesByEtagAlsoAsAgesGoUp()
    {
        DirectoryFixture fixture;
        fixture.ask(1, "POST /rd?ep=a", "</a>");
        for (const QString lookup : {"GET /rd-lookup/ep", "GET /rd-lookup/res"}) {
            const coap::Message first = fixture.ask(1, lookup);
            fixture.pass(5s);
            QCOMPARE(fixture.ask(1, lookup, {}, etagOf(first)).code, Code::Valid);
            fixture.ask(1, "POST /rd/1?base=coap://" + lookup.right(2));
            QCOMPARE(fixture.ask(1, lookup, {}, etagOf(first)).code, Code::Content);
        }
        fixture[1].config.alwaysTellsAges = false;
        QVERIFY(!payloadOf(fixture.ask(1, "GET /rd-lookup/ep")).contains(";lt"));
        QCOMPARE(fixture.lookUp(1, "ep?lt-age", "lt"), "90000");
    }

    void keepsBlocksSmallForStrangersAndOfOneVersion()
    {
        DirectoryFixture fixture;
        fixture.ask(1, "POST /rd?ep=a", QString("</old>,").repeated(100).toStdString());
        coap::Message request =
            coap::request(coap::Type::Confirmable, Code::Get, "rd-lookup").add(Option::UriPath, "res");
        const coap::Message first = fixture.send(1, request);
        QCOMPARE(first.payload.size(), 128);
        fixture.ask(1, "POST /rd?ep=a", QString("</new>,").repeated(100).toStdString());
        VERIFY_CONTAINS(
            payloadOf(fixture.send(1, coap::Message(request).set(Option::Block2, coap::Block{1, false, 3}.value()))),
            "/old");
        request.add(Option::Echo, first.values(Option::Echo).at(0));
        QCOMPARE(fixture.send(1, request).payload.size(), 1024);
        ++fixture.client.address.port;
        QCOMPARE(fixture.send(1, request).payload.size(), 128);
    }

    void letsOnlyItsMakerChangeASecuredRegistration()
    {
        DirectoryFixture fixture;
        fixture.client.credential = "alice";
        fixture.ask(1, "POST /rd?ep=a&lt=5", "</a>");
        for (const auto& [identity, code] : {std::pair("bob", Code::Forbidden), {"", Code::Unauthorized}}) {
            fixture.client.credential = identity;
            for (const char* line : {"POST /rd?ep=a", "POST /rd/1?lt=1", "DELETE /rd/1"})
                QCOMPARE(fixture.ask(1, line).code, code);
        }
        QCOMPARE(fixture.lookUp(1, "res"), "coaps://[2001:db8::1]:5683/a");
        fixture.pass(5s);
        QCOMPARE(fixture.ask(1, "POST /rd?ep=a").code, Code::Created);
    }

    void showsALinkLocalBaseOnlyOnItsLink()
    {
        DirectoryFixture fixture;
        fixture.client.address = {*IpAddress::parse("fe80::1"), 5683, 3};
        fixture.ask(1, "POST /rd?ep=a", "</a>");
        QCOMPARE(fixture.lookUp(1, "res"), "coap://[fe80::1]/a");
        fixture.client.address.interface = 4;
        QCOMPARE(fixture.lookUp(1, "res"), "");
    }

    void refusesBadInputAndChangesNothing()
    {
        DirectoryFixture fixture;
        fixture[1].config.maxRegistrations = 1;
        fixture.ask(1, "POST /rd?ep=a", "</a>");
        const std::string tooMany = QString("</>,").repeated(1001).toStdString();
        for (const auto& [line, body, answer] : std::initializer_list<std::tuple<QString, std::string, const char*>>{
                 {"POST /rd", "", "4.00 Bad Request (ep is missing"},
                 {"POST /rd?ep=a&ep=b", "", "twice"},
                 {"POST /rd?ep=a%01", "", "control"},
                 {"POST /rd?ep=a&d=" + QString(64, 'd'), "", "63 bytes"},
                 {"POST /rd?ep=a&lt=0", "", "lt is"},
                 {"POST /rd?ep=a&lt=4294967296", "", "lt is"},
                 {"POST /rd?ep=a&base=/x", "", "base must"},
                 {"POST /rd?ep=a&x;y=1", "", "valid name"},
                 {"POST /rd?ep=a&lt-age=1", "", "no attribute"},
                 {"POST /rd?ep=a", "</b>;t=\"", "byte 9"},
                 {"POST /rd/1?ep=b", "", "cannot change"},
                 {"POST /rd/1", "</b>", "no payload"},
                 {"POST /rd?ep=a", tooMany, "4.13"},
                 {"POST /rd?ep=a", std::string(70'000, ' '), "4.13"},
                 {"POST /rd?ep=b", "", "5.03"},
                 {"PUT /rd/1", "", "4.05"}}) {
            VERIFY_CONTAINS(coap::answerText(fixture.ask(1, line, body)), answer);
            QCOMPARE(fixture.lookUp(1, "res?ep=a&lt=90000"), "coap://[2001:db8::1]/a");
        }
        QCOMPARE(fixture.ask(1, "POST /rd?ep=a", std::string(16, ' '), {{Option::Block1, {0x28}}}).code,
                 Code::Incomplete);
        for (std::size_t observer = 0; observer <= directory::Lookups::maxObservers; ++observer)
            QCOMPARE(fixture.ask(1, "GET /rd-lookup/res", {}, {{Option::Observe}}).code,
                     observer < directory::Lookups::maxObservers ? Code::Content : Code::ServiceUnavailable);
    }
};

MESHDECK_TEST(DirectoryTest)

} // namespace meshdeck::test

#include "directory_test.moc"
