#pragma once

#include <cstddef>
#include <cstring>
#include <iterator>
#include <string>
#include <vector>

#include "IDataStreamClientBase.h"

namespace ViconDataStreamSDK {
namespace CPP {

namespace vds_detail {
template <class Client>
class ClientExtras;
}

/// All the numbers of a frame in contiguous arrays, row by row, with NaN for whatever is missing.
/// Client::ReadWholeFrame fills it. Keep one and pass it again: then nothing is allocated until the scene grows.
class WholeFrame {
public:
  /// Names a segment or a marker. Parent is the row of its parent segment, or -1.
  struct Item {
    std::string Subject;
    std::string Name;
    int Parent;
  };

  /// Names a device output.
  struct Output {
    std::string Device;
    std::string Channel;
    std::string Component;
    Unit::Enum Unit;
  };

  /// A segment's row of the frame. It tests false when the segment is occluded.
  struct Pose {
    const std::string& Subject;
    const std::string& Segment;
    int Parent;
    const double* Position;    ///< x, y, z
    const double* Quaternion;  ///< x, y, z, w

    explicit operator bool() const {
      // By its bits, since -ffast-math lets the compiler assume that nothing is NaN.
      unsigned long long bits;
      std::memcpy(&bits, Position, sizeof bits);
      return (bits << 1) <= (0x7FFull << 53);
    }
  };

  class Iterator {
  public:
    typedef std::input_iterator_tag iterator_category;
    typedef Pose value_type;
    typedef std::ptrdiff_t difference_type;
    typedef void pointer;
    typedef Pose reference;

    Iterator(const WholeFrame& i_Frame, std::size_t i_Row) : m_Frame(&i_Frame), m_Row(i_Row) {}
    Pose operator*() const { return (*m_Frame)[m_Row]; }
    Iterator& operator++() { return ++m_Row, *this; }
    Iterator operator++(int) { return Iterator(*m_Frame, m_Row++); }
    bool operator==(const Iterator& i_Other) const { return m_Row == i_Other.m_Row; }
    bool operator!=(const Iterator& i_Other) const { return m_Row != i_Other.m_Row; }

  private:
    const WholeFrame* m_Frame;
    std::size_t m_Row;
  };

  Pose operator[](std::size_t i_Row) const {
    const Item& segment = SegmentNames[i_Row];
    return Pose{segment.Subject, segment.Name, segment.Parent, &Positions[3 * i_Row], &Quaternions[4 * i_Row]};
  }
  Iterator begin() const { return Iterator(*this, 0); }
  Iterator end() const { return Iterator(*this, SegmentNames.size()); }

  unsigned int FrameNumber = 0;
  unsigned int SceneVersion = 0;
  double ArrivalMonotonic = 0;  ///< Seconds on the system's monotonic clock.
  double ArrivalWallClock = 0;  ///< Seconds since 1970 UTC.

  std::vector<double> Positions;    ///< Segments x 3.
  std::vector<double> Quaternions;  ///< Segments x 4.
  std::vector<double> Markers;      ///< Markers x 3.
  std::vector<double> Unlabeled;    ///< Unlabeled markers x 3.

  unsigned int AnalogSubsamples = 0;
  std::vector<double> Analog;               ///< Outputs x AnalogSubsamples.
  std::vector<unsigned int> AnalogLengths;  ///< How many samples of each row belong to this frame.

  unsigned int PlateSubsamples = 0;
  std::vector<double> Plates;  ///< Plates x PlateSubsamples x 9: force, moment, centre of pressure.
  std::vector<unsigned int> PlateLengths;

  // The names of the rows, read again only when the scene changes.
  std::vector<Item> SegmentNames;
  std::vector<Item> MarkerNames;
  std::vector<Output> AnalogNames;
  std::vector<std::string> PlateNames;

  // Only Client::ReadWholeFrameIn fills these. ReadWholeFrame leaves them zero or empty.
  double CaptureMonotonic = 0;
  double CaptureWallClock = 0;
  std::vector<double> LocalPositions;     ///< Segments x 3, relative to the parent.
  std::vector<double> LocalQuaternions;   ///< Segments x 4.
  std::vector<double> Velocities;         ///< Segments x 3.
  std::vector<double> AngularVelocities;  ///< Segments x 3, in rad/s.
  std::vector<double> Qualities;          ///< One for each of SubjectNames.
  std::vector<std::string> SubjectNames;

private:
  template <class Client>
  friend class vds_detail::ClientExtras;

  // Scene versions count for each client, so the names are known to be current only for this one.
  const VdsClient* m_NamedBy = nullptr;
};

}  // namespace CPP
}  // namespace ViconDataStreamSDK
