#include "app/service/access.h"
#include "app/service/default_settings.h"
#include "models/api/request_names.h"
#include "models/api/roles.h"
#include "models/query/fields.h"
#include "tests/support/api_calls.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// Checks that the manual's reference tables say what the code declares. scripts/reference has it write them.
class ReferenceTest : public QObject {
    Q_OBJECT

    static QString lineOf(QStringList cells) { return "| " + cells.replaceInStrings("|", "\\|").join(" | ") + " |\n"; }
    static QString headerOf(const QStringList& titles)
    {
        return lineOf(titles) + QString("|---").repeated(titles.size()) + "|\n";
    }
    static QString code(const QString& text) { return text.isEmpty() ? QString() : '`' + text + '`'; }

    static void checkPage(const QString& name, const QString& generated)
    {
        const QString path = DOCS "/" + name;
        const QString begin = "<!-- Written by scripts/reference. -->\n";
        const QString end = "<!-- End of what scripts/reference writes. -->\n";
        const QString page = QString::fromUtf8(contentOf(path));
        QVERIFY(page.contains(begin) && page.contains(end));
        const QString wanted =
            page.section(begin, 0, 0) + begin + '\n' + generated.trimmed() + "\n\n" + end + page.section(end, 1);
        if (qEnvironmentVariableIsSet("MESHDECK_WRITE_REFERENCE"))
            writeFile(path, wanted.toUtf8());
        else
            QVERIFY2(page == wanted, qPrintable("docs/" + name + " is out of date. Run scripts/reference."));
    }

private Q_SLOTS:
    void listsTheSettings()
    {
        QString text;
        QString section;
        for (const settings::Declaration& setting : service::defaultSettings().declarations()) {
            if (setting.section.toString() != section) {
                section = setting.section.toString();
                text += "\n### " + section + "\n\n" + headerOf({"name", "values", "default", "on the page", "meaning"});
            }
            text += lineOf({code(setting.name), code(setting.accepts), code(setting.byDefault),
                            setting.label.toString(), setting.help.toString()});
        }
        checkPage("settings.md", text);
    }

    void listsTheCommands()
    {
        const Outcome manual = CliFixture().run({"manual", "--markdown"});
        VERIFY_CONTAINS(manual.out, "### devices add EID");
        checkPage("commands.md", manual.out);
    }

    void listsTheDeviceFields()
    {
        QString text = headerOf({"field", "value", "in a filter", "JSON key", "column", "CSV column", "history"});
        for (const query::DeviceField& field : query::deviceFields()) {
            QString operators;
            if (field.type.test)
                operators = field.type.isOrdered ? "`:` `=` `<` `>`" : "`:` `=`";
            text += lineOf({code(field.name), field.help, operators, code(toText(field.key)),
                            field.column ? field.label.toString() : QString(),
                            field.csv ? code(field.csv->title) : QString(), field.metric ? "yes" : ""});
        }
        checkPage("filters.md", text);
    }

    void listsTheRequests()
    {
        CliFixture cli;
        cli.serve();
        api::Client client;
        client.attach(service::attachOrStart({cli.data}).value().connect());
        const api::ListRequests::Reply reply = callAndWait(client, api::ListRequests()).value();

        QStringList lines;
        for (const api::ListRequests::Request& request : reply.requests()) {
            const bool changesSomething = request.audited() || !request.topic().empty();
            QVERIFY2(!(api::onlyReads(request.method()) && changesSomething), request.method().c_str());
            lines << lineOf({code(toText(request.method()).section('.', -1)), api::nameOf(request.role()),
                             request.audited() ? "yes" : "", code(toText(request.topic())),
                             toText(request.description())});
        }
        lines.sort();
        checkPage("api.md", headerOf({"request", "role", "audited", "topic", "what it does"}) + lines.join(""));
    }
};

MESHDECK_TEST(ReferenceTest)

} // namespace meshdeck::test

#include "reference_test.moc"
