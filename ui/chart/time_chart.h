#pragma once

#include "models/base/time.h"
#include "ui/widgets/theme.h"

#include <QWidget>
#include <deque>

class QCPItemStraightLine;
class QCustomPlot;
class QHBoxLayout;
class QLabel;

namespace meshdeck::ui {

class ChartLegend;

/// The console's one chart: values over time, with a legend that reads them out under the pointer.
/// It follows the present until it is paused, dragged or zoomed.
class TimeChart : public QWidget {
    Q_OBJECT

public:
    enum class Look {
        Area, ///< Filled down to zero.
        Line,
        Dashed,
        BandEdge,
        Band, ///< Filled to the series before it.
    };
    struct Series {
        QString name;
        QColor Colors::* color = &Colors::accent;
        Look look = Look::Area;

        bool operator==(const Series&) const = default;
    };
    struct Sample {
        Instant time;
        std::vector<double> values; ///< One for each series; NaN where it has none.
    };

    /// A moment that is pointed out. Its text shows under the pointer.
    struct Mark {
        Instant time;
        QString text;
        QColor Colors::* color = &Colors::muted;
    };

    /// All that a chart shows of a reply.
    struct Data {
        QString unit;
        std::vector<Series> series;
        std::vector<Sample> samples;
        Duration step{}; ///< As in `setSamples`.
        QString note;    ///< For its owner to show beside it.
    };

    explicit TimeChart(const QString& unit = {}, const std::vector<Series>& series = {});

    /// As `setSamples`, with whichever series the data has.
    void setData(Data values, Duration span, std::optional<Instant> end = {});

    /// Samples more than `step` apart have a gap between them. The span ends at `end`, or else now. Ignored while the
    /// chart is paused.
    void setSamples(std::vector<Sample> samples, Duration step, Duration span, std::optional<Instant> end = {});
    /// Adds a newer one, and drops those that have left the span.
    void append(Sample sample);
    void setMarks(std::vector<Mark> marks);
    void setFollowing(bool following);
    void addTool(QAction* action);

    /// For one of several charts that share their time. It then has no buttons, always shows its whole span, and only
    /// tells when it is dragged or zoomed. The wheel zooms it with Ctrl.
    void share();
    /// Reads the values out at this time, as if the pointer were there.
    void showPointer(std::optional<Instant> time);
    /// As `png` or `csv`, to a file that it asks for.
    void exportAs(const QString& suffix);
    [[nodiscard]] std::size_t sampleCount() const { return m_samples.size(); }

    [[nodiscard]] QString toCsv() const;
    /// The text of a mark within a few pixels of the pointer, or else its time.
    [[nodiscard]] QString remarkAtPointer() const;

Q_SIGNALS:
    void pointerMoved(std::optional<meshdeck::Instant> time);
    void rangeMoved(meshdeck::Instant from, meshdeck::Instant to);

protected:
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setUpPlot();
    void applyColors();
    void plot(const Sample& sample);
    void frame(Instant end);
    void stylePens();
    void styleDots();
    [[nodiscard]] double valueNear(std::size_t position, std::size_t series) const;
    /// The index of the sample that is read out; their number if there is none.
    [[nodiscard]] std::size_t sampleAtPointer() const;
    void readOut();
    void setSeries(const QString& unit, const std::vector<Series>& series);

    QString m_unit;
    std::vector<Series> m_series;
    std::deque<Sample> m_samples;
    std::vector<Mark> m_marks;
    std::vector<QCPItemStraightLine*> m_markLines;
    Duration m_step{};
    Duration m_span{};
    std::optional<std::pair<double, double>> m_extremes;
    bool m_isDense = false;
    bool m_following = true;
    QCustomPlot* m_plot;
    QCPItemStraightLine* m_crosshair = nullptr;
    QLabel* m_emptyNote = nullptr;
    QAction* m_pause;
    ChartLegend* m_legend;
    QHBoxLayout* m_tools;
    std::optional<Instant> m_pointer;
    bool m_isShared = false;
    bool m_isFraming = false;
};

} // namespace meshdeck::ui
