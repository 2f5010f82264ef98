#include "models/documents/documents.h"

#include "models/documents/pdf_document.h"
#include "models/views/display.h"
#include "models/views/incident_format.h"

#include "models/documents/map_figure.h"
#include <QDateTime>
#include <QLocale>
#include <QPainterPath>

namespace meshdeck::documents {
namespace {

using Report = api::GetAvailability::Reply;

/// A round distance below 100% that takes in every step.
double depthOf(const Report& report)
{
    double lowest = 1;
    for (const api::GetAvailability::Step& step : report.steps())
        lowest = std::min(
            {lowest, step.has_availability() ? step.availability() : 1, step.has_previous() ? step.previous() : 1});
    for (const double depth : {0.001, 0.002, 0.004, 0.01, 0.02, 0.04, 0.1, 0.2, 0.4}) {
        if (1 - lowest <= depth)
            return depth;
    }
    return 1;
}

/// Level within each step, and with gaps where no time counts.
QPainterPath courseOf(const Report& report, const QRectF& plot, bool isPrevious)
{
    const double depth = depthOf(report);
    const auto xOf = [&](std::int64_t time) {
        const auto length = static_cast<double>(report.to_ms() - report.from_ms());
        return plot.left() + plot.width() * std::min(static_cast<double>(time - report.from_ms()) / length, 1.0);
    };
    QPainterPath path;
    bool isJoined = false;
    for (const api::GetAvailability::Step& step : report.steps()) {
        const bool isKnown = isPrevious ? step.has_previous() : step.has_availability();
        const double y =
            plot.top() + plot.height() * (1 - (isPrevious ? step.previous() : step.availability())) / depth;
        if (isKnown && isJoined)
            path.lineTo(xOf(step.start_ms()), y);
        else if (isKnown)
            path.moveTo(xOf(step.start_ms()), y);
        if (isKnown)
            path.lineTo(xOf(step.start_ms() + 1000LL * report.step_length_s()), y);
        isJoined = isKnown;
    }
    return path;
}

void drawCourse(PdfDocument& document, const Report& report)
{
    constexpr int lines = 4;
    const QRectF plot = document.reserve(150).adjusted(46, 18, -2, -22);
    const bool isShort = report.to_ms() - report.from_ms() < 4 * 86'400'000LL;
    for (int line = 0; line <= lines; ++line) {
        const double part = static_cast<double>(line) / lines;
        const double y = plot.top() + plot.height() * part;
        document.painter().fillRect(QRectF(plot.left(), y - 0.2, plot.width(), 0.4), PdfDocument::rule);
        const QString share =
            QLocale().toString(100 * (1 - depthOf(report) * part), 'f', depthOf(report) < 0.004 ? 3 : 2) + '%';
        document.write({plot.left() - 46, y - 6, 42, 12}, share, 7.5, PdfDocument::muted, Qt::AlignRight);

        const QDateTime time =
            QDateTime::fromMSecsSinceEpoch(report.from_ms() + (report.to_ms() - report.from_ms()) * line / lines);
        const Qt::Alignment alignment = line == 0 ? Qt::AlignLeft : (line == lines ? Qt::AlignRight : Qt::AlignHCenter);
        const double left = plot.left() + plot.width() * part - (line == 0 ? 0 : (line == lines ? 80 : 40));
        document.write({left, plot.bottom() + 4, 80, 12}, QLocale().toString(time, isShort ? "d MMM HH:mm" : "d MMM"),
                       7.5, PdfDocument::muted, alignment);
    }

    double legend = plot.left();
    for (const bool isPrevious : {true, false}) {
        const QPen pen = isPrevious ? QPen(PdfDocument::muted, 0.8, Qt::DashLine) : QPen(PdfDocument::accent, 1.4);
        document.painter().strokePath(courseOf(report, plot, isPrevious), pen);
        document.painter().setPen(pen);
        document.painter().drawLine(QLineF(legend, plot.top() - 12, legend + 16, plot.top() - 12));
        document.write({legend + 21, plot.top() - 18, 100, 12},
                       isPrevious ? Text::tr("The period before") : Text::tr("This period"), 7.5, PdfDocument::muted);
        legend += 120;
    }
}

MapFigure mapOfPlaces(const Report& report)
{
    using Mark = MapFigure::Mark;
    MapFigure figure{.legend = {{Mark::Good, Text::tr("99.9% or more")},
                                {Mark::Fair, Text::tr("99% or more")},
                                {Mark::Bad, Text::tr("Below 99%")}}};
    for (const api::GetAvailability::Place& place : report.places()) {
        const Mark mark = place.availability() >= 0.999 ? Mark::Good : Mark::Fair;
        figure.spots.push_back({{place.lat(), place.lng()}, place.availability() < 0.99 ? Mark::Bad : mark});
    }
    return figure;
}

void addRows(PdfDocument& document, api::GetAvailability::By by,
             const google::protobuf::RepeatedPtrField<api::GetAvailability::Row>& rows)
{
    constexpr int mostRows = 500;
    std::vector<PdfDocument::Column> columns;
    for (const QString& title : views::availabilityColumns(by))
        columns.push_back({title, columns.empty() ? 2.8 : (columns.size() == 1 ? 0.75 : 1.1), !columns.empty()});
    std::vector<views::Fact> facts;
    std::transform(rows.begin(), rows.begin() + std::min(rows.size(), mostRows), std::back_inserter(facts),
                   views::availabilityRow);
    if (by == api::GetAvailability::DEVICE) { // Each row is one device.
        columns.erase(columns.begin() + 1);
        for (views::Fact& fact : facts)
            fact.cells.removeAt(1);
    }
    document.table(columns, facts);
    if (rows.size() > mostRows)
        document.paragraph(
            Text::tr("Rows that are no worse than these, and are left out: %1.").arg(rows.size() - mostRows), true);
}

void addIncidents(PdfDocument& document, const api::GetAvailability::Incidents& incidents)
{
    document.heading(Text::tr("The largest incidents"));
    if (incidents.count() == 0) {
        document.paragraph(Text::tr("There was no incident in this period."));
        return;
    }
    std::vector<views::Fact> rows;
    for (const api::Incident& incident : incidents.largest()) {
        QStringList cells = views::incidentRow(incident, wallClock()).cells;
        cells[6].remove(" (" + toText(incident.eid()) + ')'); // The name is enough, and then the sentence fits.
        rows.push_back({{cells[3], cells[2], incident.has_end_ms() ? cells[4] : Text::tr("Still open"), cells[6]}});
    }
    document.table({{Text::tr("Began"), 1.5},
                    {Text::tr("Devices"), 0.75, true},
                    {Text::tr("Length"), 1.15, true},
                    {Text::tr("What"), 5.5}},
                   rows);
    if (incidents.has_longest_restore_s())
        document.paragraph(Text::tr("%1 of the %2 have ended. The longest time to restore was %3.")
                               .arg(formatCount(incidents.ended()), formatCount(incidents.count()),
                                    formatDuration(Seconds(incidents.longest_restore_s()))),
                           true);
}

} // namespace

QByteArray reportPdf(const api::GetAvailability& request, const api::GetAvailability::Reply& report,
                     const Backdrop& backdrop)
{
    const QString devices = request.filter().empty() ? Text::tr("All devices") : views::shown(request.filter());
    PdfDocument document(Text::tr("Availability report"),
                         QString("%1 – %2 %3 · %4")
                             .arg(views::clockTime(report.from_ms()), views::clockTime(report.to_ms()),
                                  QDateTime::fromMSecsSinceEpoch(report.to_ms()).timeZoneAbbreviation(), devices));
    document.tiles(views::reportFigures(report));
    document.heading(Text::tr("Availability over time"));
    drawCourse(document, report);
    mapOfPlaces(report).addTo(document, Text::tr("Availability by place"), backdrop);
    if (request.by() != api::GetAvailability::ALL && !report.rows().empty()) {
        document.heading(Text::tr("By %1, the worst first").arg(views::rowKindName(request.by())));
        addRows(document, request.by(), report.rows());
    }
    addIncidents(document, report.incidents());
    if (!report.worst().empty() && request.by() != api::GetAvailability::DEVICE) {
        document.heading(Text::tr("The worst devices"));
        addRows(document, api::GetAvailability::DEVICE, report.worst());
    }
    document.heading(Text::tr("How it is counted"));
    document.paragraph(
        Text::tr("A device that goes Down is unavailable from its first missed report, or from the loss of its power, "
                 "until it is heard again. Times are summed over the devices.") +
            ' ' + views::uncountedTimeText(report),
        true);
    return document.finish();
}

QByteArray reportCsv(const api::GetAvailability::Reply& report)
{
    const auto whole = [](double seconds) { return QString::number(seconds, 'f', 0); };
    QList<QStringList> rows{
        {"key", "devices", "availability", "previous", "watched_s", "down_s", "silenced_s", "unwatched_s"}};
    for (const api::GetAvailability::Row& row : report.rows()) {
        rows << QStringList{views::csvCell(toText(row.key())),
                            QString::number(row.devices()),
                            row.watched_s() > 0 ? QString::number(row.availability(), 'f', 6) : QString(),
                            row.has_previous() ? QString::number(row.previous(), 'f', 6) : QString(),
                            whole(row.watched_s()),
                            whole(row.down_s()),
                            whole(row.silenced_s()),
                            whole(row.unwatched_s())};
    }
    return csvOf(rows);
}

} // namespace meshdeck::documents
