#pragma once

#include "models/base/time.h"
#include "ui/widgets/theme.h"

#include <QWidget>
#include <deque>

class QCPItemStraightLine;
class QCustomPlot;
class QLabel;

namespace meshdeck::ui {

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

    TimeChart(QString unit, std::vector<Series> series);

    /// Samples more than `step` apart have a gap between them. The span ends at `end`, or else now. Ignored while the
    /// chart is paused.
    void setSamples(std::vector<Sample> samples, Duration step, Duration span, std::optional<Instant> end = {});
    /// Adds a newer one, and drops those that have left the span.
    void append(Sample sample);
    void setMarks(std::vector<Mark> marks);
    void setFollowing(bool following);
    [[nodiscard]] std::size_t sampleCount() const { return m_samples.size(); }

    [[nodiscard]] QString toCsv() const;

protected:
    void changeEvent(QEvent* event) override;

private:
    void setUpPlot();
    void applyColors();
    void plot(const Sample& sample);
    void frame(Instant end);
    void stylePens();
    [[nodiscard]] double valueNear(std::size_t position, std::size_t series) const;
    void readOut(std::optional<double> at);
    void exportAs(const QString& suffix);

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
    QAction* m_pause;
    QLabel* m_time;
    std::vector<QLabel*> m_swatches;
    std::vector<QLabel*> m_readings;
    std::optional<double> m_pointer;
};

} // namespace meshdeck::ui
